package sheaf.expression.modifier;

import java.time.Duration;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.operation.Arithmetic;
import sheaf.expression.value.Items;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Operator;
import sheaf.expression.value.Ordering;
import sheaf.expression.value.Truth;

/** Makes one value from the items of a list. */
final class Reductions {
    private Reductions() {}

    static @Nullable Object first(@Nullable Object items) {
        Iterator<?> each = Items.of(items).iterator();
        return each.hasNext() ? each.next() : null;
    }

    static @Nullable Object last(@Nullable Object items, Scope scope) {
        long count = Items.count(items, scope);
        return count == 0 ? null : Items.at(items, count - 1, scope);
    }

    static boolean hasItemThatIs(boolean truth, @Nullable Object items, Budget budget) {
        for (Object item : Items.of(items)) {
            budget.spend(1);
            if (Truth.of(item) == truth) {
                return true;
            }
        }
        return false;
    }

    /** The greatest item for a direction of 1, the least for -1. Absent items do not count, and of none it is None. */
    static @Nullable Object extreme(@Nullable Object items, int direction, Scope scope) {
        Budget budget = scope.environment().budget();
        Object best = null;
        for (Object item : Items.of(items)) {
            budget.spend(1);
            if (!Missing.isAbsent(item) && (best == null || Ordering.compare(item, best, scope) * direction > 0)) {
                best = item;
            }
        }
        return best;
    }

    /** The total of numbers or of timespans. Absent items do not count. */
    static Object sum(@Nullable Object items, Scope scope) {
        Budget budget = scope.environment().budget();
        Object total = null;
        for (Object item : Items.of(items)) {
            budget.spend(1);
            if (!Missing.isAbsent(item)) {
                Object term = item instanceof Duration ? item : Numbers.require(item);
                total = total == null ? term : Arithmetic.apply(Operator.ADD, total, term, scope);
            }
        }
        return total == null ? (Object) 0L : total;
    }
}
