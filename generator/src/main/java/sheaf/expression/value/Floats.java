package sheaf.expression.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes the digits of floats as Python does. All but {@link #text} take a finite number that is not negative. */
public final class Floats {
    /** From this power of ten up, the shortest form has an exponent. */
    private static final int SHORTEST_EXPONENT = 16;

    private static final int LEAST_PLAIN_EXPONENT = -4;

    private Floats() {}

    /** The shortest text that reads back as the same float. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        // Java 17's own Double.toString sometimes gives a digit too many.
        String shortest = NumberOutput.toString(value, true);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        BigDecimal digits = new BigDecimal(shortest).abs().stripTrailingZeros();
        String text = isPlain(digits, SHORTEST_EXPONENT)
                ? withFraction(digits.toPlainString())
                : exponential(digits, digits.precision() - 1);
        return value < 0 ? "-" + text : text;
    }

    public static String fixed(double value, int places) {
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String exponential(double value, int places) {
        return exponential(rounded(value, places + 1), places);
    }

    /**
     * So many significant digits, with an exponent only if the number is very large or small.
     *
     * @param keepZeros whether zeros at the end of the fraction stay
     * @param pointed whether a whole number ends in ".0", which takes the place of one digit
     */
    public static String general(double value, int significant, boolean keepZeros, boolean pointed) {
        BigDecimal digits = rounded(value, significant).stripTrailingZeros();
        int shown = keepZeros ? significant : digits.precision();
        if (!isPlain(digits, pointed ? significant - 1 : significant)) {
            return exponential(digits, shown - 1);
        }
        String plain =
                digits.setScale(Math.max(0, shown - 1 - exponent(digits))).toPlainString();
        return pointed ? withFraction(plain) : plain;
    }

    private static BigDecimal rounded(double value, int significant) {
        return new BigDecimal(value).round(new MathContext(significant, RoundingMode.HALF_EVEN));
    }

    private static boolean isPlain(BigDecimal digits, int exponentLimit) {
        return exponent(digits) >= LEAST_PLAIN_EXPONENT && exponent(digits) < exponentLimit;
    }

    private static int exponent(BigDecimal digits) {
        return digits.signum() == 0 ? 0 : digits.precision() - digits.scale() - 1;
    }

    private static String exponential(BigDecimal digits, int places) {
        int exponent = exponent(digits);
        String mantissa = digits.scaleByPowerOfTen(-exponent).setScale(places).toPlainString();
        return mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private static String withFraction(String plain) {
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }
}
