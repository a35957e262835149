package sheaf.expression.format;

import static sheaf.expression.format.FormatSpec.UNSET;

import java.math.BigInteger;
import java.util.Locale;
import sheaf.expression.host.Environment;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Floats;
import sheaf.expression.value.Numbers;

/** Formats integers and floats by a {@link FormatSpec}. */
public final class NumberFormat {
    static final int MAX_PRECISION = 1000;

    private static final int USUAL_PRECISION = 6;
    private static final String FLOAT_TYPES = "eEfFgG%";

    private NumberFormat() {}

    public static String format(Number number, FormatSpec spec, Environment environment) {
        if (spec.precision() > MAX_PRECISION) {
            throw ValueException.limit(
                    "this precision is over the limit of " + MAX_PRECISION + " digits", "Ask for fewer.");
        }
        if (spec.type() == 'n') {
            return spec.pad("", localize(number, environment.locale()), '>');
        }
        return number instanceof Double || FLOAT_TYPES.indexOf(spec.type()) >= 0
                ? formatFloat(number.doubleValue(), spec)
                : formatInteger(Numbers.big(number), spec);
    }

    /** With the separators of a language. */
    public static String localize(Number number, Locale locale) {
        return java.text.NumberFormat.getInstance(locale).format(number);
    }

    private static String formatInteger(BigInteger integer, FormatSpec spec) {
        int radix =
                switch (spec.type()) {
                    case 'b' -> 2;
                    case 'o' -> 8;
                    case 'x', 'X' -> 16;
                    default -> 10;
                };
        if (spec.precision() >= 0
                || spec.type() == 's'
                || spec.unsignedZero()
                || (radix != 10 && spec.grouping() == ',')) {
            throw spec.unfit(integer);
        }
        if (spec.type() == 'c') {
            boolean plain = spec.sign() == UNSET && spec.grouping() == UNSET && !spec.alternate();
            if (!plain || integer.bitLength() >= Integer.SIZE || !Character.isValidCodePoint(integer.intValue())) {
                throw spec.unfit(integer);
            }
            return spec.pad("", Character.toString(integer.intValue()), '>');
        }
        String digits = integer.abs().toString(radix);
        String prefix = sign(integer.signum() < 0, spec) + (spec.alternate() && radix != 10 ? "0" + spec.type() : "");
        return layOut(
                prefix, spec.type() == 'X' ? digits.toUpperCase(Locale.ROOT) : digits, "", radix == 10 ? 3 : 4, spec);
    }

    private static String formatFloat(double value, FormatSpec spec) {
        if (spec.type() != UNSET && FLOAT_TYPES.indexOf(spec.type()) < 0) {
            throw spec.unfit(value);
        }
        double size = Math.abs(spec.type() == '%' ? value * 100 : value);
        String text = Double.isFinite(size) ? digits(size, spec) : Floats.text(size);
        text = Character.isUpperCase(spec.type()) ? text.toUpperCase(Locale.ROOT) : text;
        int wholeEnd = 0;
        while (wholeEnd < text.length() && Numbers.isDigit(text.charAt(wholeEnd))) {
            wholeEnd++;
        }
        String point = spec.alternate() && wholeEnd > 0 && text.indexOf('.') < 0 ? "." : "";
        String rest = point + text.substring(wholeEnd) + (spec.type() == '%' ? "%" : "");
        boolean signDropped = spec.unsignedZero() && wholeEnd > 0 && Double.parseDouble(text) == 0;
        boolean negative = Double.compare(value, 0.0) < 0 && !signDropped;
        return layOut(sign(negative, spec), text.substring(0, wholeEnd), rest, 3, spec);
    }

    private static String digits(double size, FormatSpec spec) {
        int precision = spec.precision() < 0 ? USUAL_PRECISION : spec.precision();
        return switch (spec.type()) {
            case 'e', 'E' -> Floats.exponential(size, precision);
            case 'f', 'F', '%' -> Floats.fixed(size, precision);
            case 'g', 'G' -> Floats.general(size, Math.max(1, precision), spec.alternate(), false);
            default ->
                spec.precision() < 0
                        ? Floats.text(size)
                        : Floats.general(size, Math.max(1, precision), spec.alternate(), true);
        };
    }

    private static String sign(boolean negative, FormatSpec spec) {
        if (negative) {
            return "-";
        }
        return spec.sign() == '+' || spec.sign() == ' ' ? String.valueOf(spec.sign()) : "";
    }

    private static String layOut(String prefix, String whole, String rest, int groupSize, FormatSpec spec) {
        char usualAlign = spec.zeroPadded() ? '=' : '>';
        if (spec.grouping() == UNSET || whole.isEmpty()) {
            return spec.pad(prefix, whole + rest, usualAlign);
        }
        // Zeros that fill the width are grouped as the digits are.
        boolean zeroFilled = spec.fill().equals("0") && (spec.align() == UNSET ? usualAlign : spec.align()) == '=';
        int room = zeroFilled ? spec.width() - prefix.length() - rest.length() : 0;
        var backwards = new StringBuilder();
        for (int i = 0; i < whole.length() || backwards.length() < room; i++) {
            if (i > 0 && i % groupSize == 0) {
                backwards.append(spec.grouping());
            }
            backwards.append(i < whole.length() ? whole.charAt(whole.length() - 1 - i) : '0');
        }
        return spec.pad(prefix, backwards.reverse() + rest, usualAlign);
    }
}
