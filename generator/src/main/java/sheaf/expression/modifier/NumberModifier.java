package sheaf.expression.modifier;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Floats;
import sheaf.expression.value.Items;
import sheaf.expression.value.Numbers;

/** Modifiers of numbers. */
public enum NumberModifier implements Modifier {
    ABS,
    CEIL,
    FLOOR,
    ROUND,
    LOG10,
    FILESIZE;

    /** No float has a digit further from the point than this. */
    private static final int MAX_PLACES = 1100;

    private static final int KILOBYTE = 1024;
    private static final String SIZE_PREFIXES = "kMGTPE";

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        Object number = value instanceof List<?> arguments && !arguments.isEmpty() ? arguments.get(0) : value;
        scope.environment().budget().spend(Numbers.extraSteps(number));
        return switch (this) {
            case ABS -> value instanceof Duration span ? span.abs() : abs(Numbers.require(value));
            case CEIL -> toInteger(Numbers.require(value), RoundingMode.CEILING);
            case FLOOR -> toInteger(Numbers.require(value), RoundingMode.FLOOR);
            case ROUND -> round(value);
            case LOG10 -> log10(Numbers.require(value).doubleValue());
            case FILESIZE -> fileSize(Numbers.require(value));
        };
    }

    private static Number abs(Number number) {
        return Double.compare(number.doubleValue(), 0.0) < 0 ? Numbers.negate(number) : number;
    }

    private static Number toInteger(Number number, RoundingMode mode) {
        return Numbers.narrow(Numbers.exact(number).setScale(0, mode).toBigInteger());
    }

    private static Number round(@Nullable Object value) {
        if (!(value instanceof List)) {
            return round(Numbers.require(value), 0);
        }
        List<?> arguments = Items.pair(value, "round:[number, places]");
        long places = Math.max(-MAX_PLACES, Math.min(MAX_PLACES, Numbers.requireIndex(arguments.get(1))));
        return round(Numbers.require(arguments.get(0)), (int) places);
    }

    /** As in Python, a half goes to the even side, and a float stays a float. */
    private static Number round(Number number, int places) {
        BigDecimal rounded = Numbers.exact(number).setScale(places, RoundingMode.HALF_EVEN);
        return number instanceof Double real
                ? (Number) Math.copySign(rounded.doubleValue(), real)
                : Numbers.narrow(rounded.toBigInteger());
    }

    private static double log10(double number) {
        if (number <= 0) {
            throw new ValueException(
                    "only a number above zero has a logarithm", "Test it first, as in n > 0 ? log10:n : 0.");
        }
        // Math.log10 may differ in its last digit from one processor to another.
        return StrictMath.log10(number);
    }

    private static String fileSize(Number bytes) {
        Number whole = Numbers.truncate(bytes);
        double size = Math.min(Math.abs(whole.doubleValue()), Double.MAX_VALUE);
        if (size < KILOBYTE) {
            return whole + (size == 1 ? " byte" : " bytes");
        }
        int prefix = 0;
        size /= KILOBYTE;
        // What would round to 1024.0 belongs to the next unit.
        while (size >= KILOBYTE - 0.05 && prefix < SIZE_PREFIXES.length() - 1) {
            size /= KILOBYTE;
            prefix++;
        }
        return (whole.doubleValue() < 0 ? "-" : "") + Floats.fixed(size, 1) + SIZE_PREFIXES.charAt(prefix) + "B";
    }
}
