package sheaf.expression.value;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;

/** Timespans, which are {@link Duration}s of whole milliseconds. */
public final class Timespans {
    private enum Unit {
        DAY("d", "day", 86_400_000),
        HOUR("h", "hour", 3_600_000),
        MINUTE("m", "minute", 60_000),
        SECOND("s", "second", 1000),
        MILLISECOND("ms", "millisecond", 1);

        final String symbol;
        final String word;
        final long millis;

        Unit(String symbol, String word, long millis) {
            this.symbol = symbol;
            this.word = word;
            this.millis = millis;
        }
    }

    private Timespans() {}

    public static Duration of(Number count, String symbol) {
        for (Unit unit : Unit.values()) {
            if (unit.symbol.equals(symbol)) {
                return ofMillis(NumberArithmetic.apply(Operator.MULTIPLY, count, unit.millis));
            }
        }
        throw new ValueException(
                Printer.excerpt(symbol) + " is not a unit of time",
                "The units are ms, s, m, h and d. A name cannot start with a digit.");
    }

    /** The whole span in a unit such as {@code hours}, without any fraction; or its {@code text}. */
    public static Object field(Duration span, String name) {
        for (Unit unit : Unit.values()) {
            if (name.equals(unit.word + "s")) {
                return span.toMillis() / unit.millis;
            }
        }
        return name.equals("text") ? inWords(span) : Missing.VALUE;
    }

    /** As it would be typed, in the largest unit that leaves no fraction. */
    static String typed(Duration span) {
        long millis = span.toMillis();
        Unit largest = Unit.SECOND;
        for (Unit unit : Unit.values()) {
            if (millis != 0 && millis % unit.millis == 0) {
                largest = unit;
                break;
            }
        }
        return millis / largest.millis + largest.symbol;
    }

    /** Null if the operator has no meaning for these kinds. */
    public static @Nullable Object calculate(Operator operator, Object a, Object b) {
        if (a instanceof Duration first && b instanceof Duration second && operator != Operator.MULTIPLY) {
            Number result = NumberArithmetic.apply(operator, first.toMillis(), second.toMillis());
            return operator == Operator.DIVIDE || operator == Operator.FLOOR_DIVIDE ? result : ofMillis(result);
        }
        boolean scales =
                operator == Operator.MULTIPLY || operator == Operator.DIVIDE || operator == Operator.FLOOR_DIVIDE;
        if (scales && a instanceof Duration span && Numbers.isNumeric(b)) {
            return ofMillis(NumberArithmetic.apply(operator, span.toMillis(), Numbers.require(b)));
        }
        return operator == Operator.MULTIPLY && Numbers.isNumeric(a) ? calculate(operator, b, a) : null;
    }

    static Duration ofMillis(Number millis) {
        BigInteger whole =
                Numbers.exact(millis).setScale(0, RoundingMode.HALF_EVEN).toBigInteger();
        if (whole.abs().bitLength() >= Long.SIZE - 1) {
            throw new ValueException("this timespan is too long", "The longest is about 146 million years.");
        }
        return Duration.ofMillis(whole.longValue());
    }

    private static String inWords(Duration span) {
        long rest = Math.abs(span.toMillis());
        var words = new StringJoiner(", ", span.isNegative() ? "-" : "", "").setEmptyValue("0 seconds");
        for (Unit unit : Unit.values()) {
            long count = rest / unit.millis;
            rest %= unit.millis;
            if (count > 0) {
                words.add(count + " " + unit.word + (count == 1 ? "" : "s"));
            }
        }
        return words.toString();
    }
}
