package sheaf.expression.value;

import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;

/** The order of values: Python's, made total for None, missing values and NaN so that any list of one kind sorts. */
public final class Ordering {
    private Ordering() {}

    public static int compare(@Nullable Object a, @Nullable Object b, Scope scope) {
        return compare(a, b, scope, 0);
    }

    public static int compare(@Nullable Object a, @Nullable Object b, Scope scope, int depth) {
        if (Numbers.isNumeric(a) && Numbers.isNumeric(b)) {
            return Numbers.compare(Numbers.require(a), Numbers.require(b));
        }
        if (Missing.isAbsent(a) || Missing.isAbsent(b)) {
            return Boolean.compare(!Missing.isAbsent(a), !Missing.isAbsent(b));
        }
        String text = Kinds.asText(a);
        String other = Kinds.asText(b);
        if (text != null && other != null) {
            Texts.payToCompare(text, other, scope);
            return Texts.compare(text, other);
        }
        if (DateValues.isDate(a) && DateValues.isDate(b)) {
            Environment environment = scope.environment();
            return OffsetDateTime.timeLineOrder()
                    .compare(DateValues.moment(a, environment), DateValues.moment(b, environment));
        }
        if (a instanceof Duration first && b instanceof Duration second) {
            return first.compareTo(second);
        }
        if (a instanceof LocalTime first && b instanceof LocalTime second) {
            return first.compareTo(second);
        }
        if (Items.isList(a) && Items.isList(b)) {
            return compareItems(Items.of(a).iterator(), Items.of(b).iterator(), scope, depth + 1);
        }
        throw unordered(a, b);
    }

    public static ValueException unordered(@Nullable Object a, @Nullable Object b) {
        return new ValueException(
                "cannot put " + Kinds.of(a) + " and " + Kinds.of(b) + " in order",
                "Convert one with int:, str: or date:, or compare a field of each.");
    }

    private static int compareItems(Iterator<?> a, Iterator<?> b, Scope scope, int depth) {
        Budget.checkValueDepth(depth);
        while (a.hasNext() && b.hasNext()) {
            scope.environment().budget().spend(1);
            Object first = a.next();
            Object second = b.next();
            int order = Equality.equal(first, second, scope) ? 0 : compare(first, second, scope, depth);
            if (order != 0) {
                return order;
            }
        }
        return Boolean.compare(a.hasNext(), b.hasNext());
    }
}
