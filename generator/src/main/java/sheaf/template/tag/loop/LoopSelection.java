package sheaf.template.tag.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.Rendering;

/**
 * The clauses of a loop that choose and order its items.
 *
 * @param steps what the clauses cost for each item
 */
record LoopSelection(@Nullable Expression test, @Nullable Expression sortKey, boolean reverse, int steps) {
    private record Keyed(@Nullable Object key, @Nullable Object item) {}

    /** The scope of a sort key: the loop's variables, then the item's fields, then all else. */
    private record KeyScope(@Nullable Object item, LoopVariables variables, Scope outer) implements Scope.Inner {
        @Override
        public @Nullable Object lookup(String name) {
            if (name.equals("$$")) {
                return item;
            }
            Object field = variables.has(name) ? Missing.VALUE : Values.member(item, name, outer);
            return field == Missing.VALUE ? outer.lookup(name) : field;
        }
    }

    Iterable<? extends @Nullable Object> apply(
            Iterable<? extends @Nullable Object> items, LoopVariables variables, Rendering rendering) {
        if (test == null && sortKey == null && !reverse) {
            return items;
        }
        List<Keyed> kept = keep(items, variables, rendering);
        if (sortKey != null) {
            sort(kept, rendering);
        } else if (reverse) {
            Collections.reverse(kept);
        }
        List<@Nullable Object> chosen = new ArrayList<>(kept.size());
        for (Keyed keyed : kept) {
            chosen.add(keyed.item);
        }
        return chosen;
    }

    private List<Keyed> keep(Iterable<? extends @Nullable Object> items, LoopVariables variables, Rendering rendering) {
        List<Keyed> kept = new ArrayList<>();
        for (Object item : items) {
            rendering.budget.spend(steps);
            variables.set(item);
            if (test != null && !test.test(rendering)) {
                continue;
            }
            if (kept.size() == Limits.MAX_HELD_ITEMS) {
                throw ValueException.limit(
                        "this loop chooses or orders more than the limit of " + Limits.MAX_HELD_ITEMS + " items",
                        "Take a slice of them, such as items[:100].");
            }
            // Holding an item costs memory, which nested loops would otherwise multiply.
            rendering.budget.spend(3);
            kept.add(new Keyed(
                    sortKey == null ? null : sortKey.evaluate(new KeyScope(item, variables, rendering)), item));
        }
        return kept;
    }

    /** As in Python, equal items keep their order even in reverse. */
    private void sort(List<Keyed> kept, Rendering rendering) {
        Comparator<Keyed> order = (a, b) -> Values.compare(a.key, b.key, rendering);
        kept.sort(reverse ? order.reversed() : order);
    }
}
