package sheaf.expression.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;

/** Integers, which are Long or BigInteger, and floats, which are Double. As in Python, a boolean counts as 0 or 1. */
public final class Numbers {
    public static final int MAX_DIGITS = 1000;

    /** The bits that {@link #MAX_DIGITS} digits need. */
    private static final int MAX_BITS = 3322;

    private static final int FLOAT_BITS = 53;

    private Numbers() {}

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isNumeric(@Nullable Object value) {
        return value instanceof Number || value instanceof Boolean;
    }

    public static boolean isInteger(@Nullable Object value) {
        return isNumeric(value) && !(value instanceof Double);
    }

    public static boolean isNaN(@Nullable Object value) {
        return value instanceof Double real && real.isNaN();
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    public static Number require(@Nullable Object value) {
        if (value instanceof Number number) {
            return number instanceof Integer small ? (Number) small.longValue() : number;
        }
        if (value instanceof Boolean truth) {
            return truth ? 1L : 0L;
        }
        throw Kinds.mismatch("a number", value, "Convert text with int: or float:.");
    }

    /** An integer that fits in 64 bits. */
    static long requireLong(@Nullable Object value) {
        return value instanceof BigInteger big ? big.longValueExact() : requireIndex(value);
    }

    /** An integer, brought within 64 bits: any that is larger is past the end of every list anyway. */
    public static long requireIndex(@Nullable Object value) {
        if (!isInteger(value)) {
            throw Kinds.mismatch("an integer", value, "Convert it with int:, or divide with // in place of /.");
        }
        return value instanceof BigInteger big && big.bitLength() >= Long.SIZE
                ? big.signum() * Long.MAX_VALUE
                : require(value).longValue();
    }

    public static Number ofDigits(String digits) {
        if (digits.length() > MAX_DIGITS) {
            throw tooLarge();
        }
        return digits.length() <= 18 ? (Number) Long.valueOf(digits) : narrow(new BigInteger(digits));
    }

    public static Number narrow(BigInteger integer) {
        if (integer.bitLength() > MAX_BITS) {
            throw tooLarge();
        }
        return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
    }

    /** What work on a value costs beyond the usual, if it is a number whose exact digits do not fit a float's. */
    public static int extraSteps(@Nullable Object value) {
        int bits = 0;
        if (value instanceof Long whole) {
            bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(whole));
        } else if (value instanceof BigInteger big) {
            bits = big.bitLength();
        } else if (value instanceof Double real && real != 0) {
            bits = Math.abs(Math.getExponent(real));
        }
        return bits < FLOAT_BITS ? 0 : FLOAT_BITS + bits / 4;
    }

    public static BigInteger big(Number integer) {
        return integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue());
    }

    /** The exact value of a finite number. */
    public static BigDecimal exact(Number number) {
        if (!(number instanceof Double real)) {
            return new BigDecimal(big(number));
        }
        if (!Double.isFinite(real)) {
            throw new ValueException(
                    "expected a finite number, but found " + Floats.text(real), "Check how it was worked out.");
        }
        return new BigDecimal(real);
    }

    /** A number without its fraction. */
    public static Number truncate(Number number) {
        return number instanceof Double ? narrow(exact(number).toBigInteger()) : number;
    }

    /** The one form of all equal numbers: an integer if there is no fraction. */
    static Number simplest(Number number) {
        if (number instanceof Double real) {
            return Double.isFinite(real) && real == Math.rint(real) ? truncate(real) : real;
        }
        return require(number);
    }

    public static Number negate(Number number) {
        return number instanceof Double real ? (Number) (-real) : NumberArithmetic.apply(Operator.SUBTRACT, 0L, number);
    }

    /** Exact across integers and floats. NaN comes after everything else. */
    static int compare(Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        // Adding zero makes -0.0 and 0.0 the same.
        int order = Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
        if (order != 0 || (a instanceof Double && b instanceof Double)) {
            return order;
        }
        if (a instanceof Double x && x.isInfinite()) {
            return x > 0 ? 1 : -1;
        }
        if (b instanceof Double y && y.isInfinite()) {
            return y > 0 ? -1 : 1;
        }
        return exact(a).compareTo(exact(b));
    }

    private static ValueException tooLarge() {
        return ValueException.limit(
                "this integer is larger than the limit of " + MAX_DIGITS + " digits", "Use a float, such as 1e100.");
    }
}
