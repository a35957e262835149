package sheaf.expression.modifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Equality;
import sheaf.expression.value.Items;
import sheaf.expression.value.Ordering;

/** Makes new lists from the items of others. */
final class Lists {
    private record Keyed(@Nullable Object key, @Nullable Object item) {}

    private Lists() {}

    static List<@Nullable Object> reversed(@Nullable Object items, Budget budget) {
        List<@Nullable Object> list = Items.copy(items, budget);
        Collections.reverse(list);
        return list;
    }

    /** Items with equal keys keep their order, in either direction. */
    static List<@Nullable Object> sorted(
            @Nullable Object items, Function<@Nullable Object, @Nullable Object> key, boolean falling, Scope scope) {
        Budget budget = scope.environment().budget();
        List<Keyed> keyed = new ArrayList<>();
        for (Object item : Items.of(items)) {
            budget.add(keyed, new Keyed(key.apply(item), item));
        }
        keyed.sort((a, b) -> falling ? Ordering.compare(b.key, a.key, scope) : Ordering.compare(a.key, b.key, scope));
        List<@Nullable Object> sorted = new ArrayList<>(keyed.size());
        for (Keyed next : keyed) {
            budget.add(sorted, next.item);
        }
        return sorted;
    }

    static List<@Nullable Object> unique(@Nullable Object items, Scope scope) {
        Budget budget = scope.environment().budget();
        Set<@Nullable Object> seen = new HashSet<>();
        List<@Nullable Object> unique = new ArrayList<>();
        for (Object item : Items.of(items)) {
            budget.makeItems(0);
            if (seen.add(Equality.key(item, scope))) {
                budget.add(unique, item);
            }
        }
        return unique;
    }

    /** The items of lists inside lists, at any depth. Strings and dictionaries stay whole. */
    static List<@Nullable Object> flat(@Nullable Object items, Budget budget) {
        List<@Nullable Object> flat = new ArrayList<>();
        flatten(items, flat, 0, budget);
        return flat;
    }

    static List<@Nullable Object> chain(@Nullable Object lists, Budget budget) {
        List<@Nullable Object> chained = new ArrayList<>();
        for (Object list : Items.of(lists)) {
            budget.spend(1);
            Items.addAll(chained, list, budget);
        }
        return chained;
    }

    /** The first items of all the lists, then the second, until one of them ends. */
    static List<Object> zip(@Nullable Object lists, Budget budget) {
        List<Iterator<?>> columns = new ArrayList<>();
        for (Object list : Items.of(lists)) {
            budget.add(columns, Items.of(list).iterator());
        }
        List<Object> rows = new ArrayList<>();
        while (!columns.isEmpty()) {
            budget.makeItems(columns.size());
            List<@Nullable Object> row = new ArrayList<>(columns.size());
            for (Iterator<?> column : columns) {
                if (!column.hasNext()) {
                    return rows;
                }
                row.add(column.next());
            }
            budget.add(rows, row);
        }
        return rows;
    }

    static List<Object> numbered(@Nullable Object items, long first, Budget budget) {
        List<Object> pairs = new ArrayList<>();
        for (Object item : Items.of(items)) {
            budget.add(pairs, Items.pairOf(first + pairs.size(), item, budget));
        }
        return pairs;
    }

    static List<Object> markLast(@Nullable Object items, Budget budget) {
        List<Object> pairs = new ArrayList<>();
        for (Iterator<?> each = Items.of(items).iterator(); each.hasNext(); ) {
            Object item = each.next();
            budget.add(pairs, Items.pairOf(!each.hasNext(), item, budget));
        }
        return pairs;
    }

    static List<Object> entries(Map<?, ?> dictionary, Budget budget) {
        List<Object> pairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : dictionary.entrySet()) {
            budget.add(pairs, Items.pairOf(entry.getKey(), entry.getValue(), budget));
        }
        return pairs;
    }

    private static void flatten(@Nullable Object items, List<@Nullable Object> flat, int depth, Budget budget) {
        Budget.checkValueDepth(depth);
        budget.spend(1);
        for (Object item : Items.of(items)) {
            if (Items.isList(item)) {
                flatten(item, flat, depth + 1, budget);
            } else {
                budget.add(flat, item);
            }
        }
    }
}
