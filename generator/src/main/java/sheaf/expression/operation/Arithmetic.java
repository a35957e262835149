package sheaf.expression.operation;

import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.NumberArithmetic;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Operator;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Range;
import sheaf.expression.value.SlashPath;
import sheaf.expression.value.Timespans;
import sheaf.expression.value.Url;

/** The operators that make a new value from two: {@code + - * / // %} and the ranges. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Object apply(Operator operator, @Nullable Object a, @Nullable Object b, Scope scope) {
        if (operator.level == Operator.Level.RANGE) {
            return Range.between(a, b, operator == Operator.THROUGH);
        }
        if (Numbers.isNumeric(a) && Numbers.isNumeric(b)) {
            scope.environment().budget().spend(Numbers.extraSteps(a) + Numbers.extraSteps(b));
            return NumberArithmetic.apply(operator, Numbers.require(a), Numbers.require(b));
        }
        Object result = a == null || b == null ? null : applyToOthers(operator, a, b, scope.environment());
        if (result == null) {
            throw new ValueException(
                    "cannot use " + operator.symbol + " on " + Kinds.of(a) + " and " + Kinds.of(b),
                    Missing.isAbsent(a) || Missing.isAbsent(b)
                            ? "Check the spelling of its name, or give a fallback, as in (name or '')."
                            : "Convert one side with str:, int:, float: or list:.");
        }
        return result;
    }

    /** Null if the operator has no meaning for these kinds. */
    private static @Nullable Object applyToOthers(Operator operator, Object a, Object b, Environment environment) {
        if (DateValues.isDate(a) || DateValues.isDate(b) || a instanceof LocalTime) {
            return DateValues.calculate(operator, a, b, environment);
        }
        if (a instanceof Duration || b instanceof Duration) {
            return Timespans.calculate(operator, a, b);
        }
        Budget budget = environment.budget();
        return switch (operator) {
            case ADD -> add(a, b, budget);
            case MULTIPLY -> Numbers.isInteger(a) ? repeat(b, a, budget) : repeat(a, b, budget);
            case DIVIDE -> joinPath(a, b, budget);
            default -> null;
        };
    }

    private static @Nullable Object add(Object a, Object b, Budget budget) {
        String text = Kinds.asText(a);
        String more = Kinds.asText(b);
        if (text != null && more != null) {
            budget.makeText((long) text.length() + more.length());
            return text.concat(more);
        }
        if (!Items.isList(a) || !Items.isList(b)) {
            return null;
        }
        List<@Nullable Object> both = Items.copy(a, budget);
        Items.addAll(both, b, budget);
        return both;
    }

    private static @Nullable Object repeat(Object value, Object count, Budget budget) {
        if (!Numbers.isInteger(count)) {
            return null;
        }
        int times = (int) Math.max(0, Math.min(Integer.MAX_VALUE, Numbers.requireIndex(count)));
        String text = Kinds.asText(value);
        if (text != null) {
            budget.makeText((long) text.length() * times);
            return text.repeat(times);
        }
        if (!Items.isList(value)) {
            return null;
        }
        List<@Nullable Object> items = Items.copy(value, budget);
        budget.makeItems((long) items.size() * times);
        List<@Nullable Object> repeated = new ArrayList<>();
        for (int i = 0; i < times && !items.isEmpty(); i++) {
            repeated.addAll(items);
        }
        return repeated;
    }

    private static @Nullable Object joinPath(Object base, Object part, Budget budget) {
        if (!(base instanceof SlashPath || base instanceof Url)
                || (Kinds.asText(part) == null && !Numbers.isInteger(part))) {
            return null;
        }
        String text = Printer.text(part);
        budget.makeText((long) base.toString().length() + text.length());
        return base instanceof Url url ? url.join(text) : ((SlashPath) base).join(text);
    }
}
