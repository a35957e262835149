package sheaf.expression.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import sheaf.expression.host.ValueException;

/** Python's arithmetic: integers never overflow, {@code /} gives a float, and {@code //} and {@code %} round down. */
public final class NumberArithmetic {
    /** Up to this, a float holds every integer. */
    private static final long EXACT_IN_FLOAT = 1L << 53;

    private NumberArithmetic() {}

    public static Number apply(Operator operator, Number a, Number b) {
        boolean divides =
                operator == Operator.DIVIDE || operator == Operator.FLOOR_DIVIDE || operator == Operator.REMAINDER;
        if (divides && b.doubleValue() == 0) {
            throw new ValueException("cannot divide by zero", "Test the right side first, as in n ? total / n : 0.");
        }
        if (a instanceof Double || b instanceof Double) {
            return onFloats(operator, a.doubleValue(), b.doubleValue());
        }
        if (a instanceof Long x && b instanceof Long y && fits(operator, x, y)) {
            return operator == Operator.DIVIDE ? (Number) ((double) x / y) : (Number) onLongs(operator, x, y);
        }
        return onBigIntegers(operator, Numbers.big(a), Numbers.big(b));
    }

    /** Whether the result is sure to be exact in 64 bits. */
    private static boolean fits(Operator operator, long a, long b) {
        long bound = operator == Operator.MULTIPLY ? Integer.MAX_VALUE : EXACT_IN_FLOAT;
        return a >= -bound && a <= bound && b >= -bound && b <= bound;
    }

    private static long onLongs(Operator operator, long a, long b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case FLOOR_DIVIDE -> Math.floorDiv(a, b);
            default -> Math.floorMod(a, b);
        };
    }

    private static double onFloats(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case FLOOR_DIVIDE -> floorQuotient(a, b);
            default -> remainder(a, b);
        };
    }

    /** Works from the remainder, so that {@code 1 // 0.1} is 9.0 and agrees with {@code 1 % 0.1}. */
    private static double floorQuotient(double a, double b) {
        double rest = a % b;
        double quotient = Math.rint((a - rest) / b) - (rest != 0 && (rest < 0) != (b < 0) ? 1 : 0);
        return quotient == 0 ? Math.copySign(0, a / b) : quotient;
    }

    private static double remainder(double a, double b) {
        double rest = a % b;
        if (rest == 0) {
            return Math.copySign(0, b);
        }
        return (rest < 0) != (b < 0) ? rest + b : rest;
    }

    private static Number onBigIntegers(Operator operator, BigInteger a, BigInteger b) {
        return switch (operator) {
            case ADD -> Numbers.narrow(a.add(b));
            case SUBTRACT -> Numbers.narrow(a.subtract(b));
            case MULTIPLY -> Numbers.narrow(a.multiply(b));
            case DIVIDE ->
                new BigDecimal(a)
                        .divide(new BigDecimal(b), MathContext.DECIMAL128)
                        .doubleValue();
            case FLOOR_DIVIDE -> Numbers.narrow(a.subtract(remainder(a, b)).divide(b));
            default -> Numbers.narrow(remainder(a, b));
        };
    }

    private static BigInteger remainder(BigInteger a, BigInteger b) {
        BigInteger rest = a.remainder(b);
        return rest.signum() * b.signum() < 0 ? rest.add(b) : rest;
    }
}
