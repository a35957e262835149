package sheaf.expression.modifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.operation.Members;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Equality;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Lambda;
import sheaf.expression.value.Truth;

/** Modifiers that take a list and a key: a field's name, a dotted path, an index, or a function in backticks. */
public enum KeyModifier implements Modifier {
    COLLECT,
    FILTER,
    SORTEDBY,
    RSORTEDBY,
    GROUP,
    MAP;

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        if (this == MAP && !(value instanceof List<?> list && list.size() == 2 && list.get(1) instanceof Lambda)) {
            return dictionary(value, scope.environment().budget());
        }
        List<?> arguments = Items.pair(value, name().toLowerCase(Locale.ROOT) + ":[items, 'field']");
        Object items = arguments.get(0);
        Object key = arguments.get(1);
        return switch (this) {
            case COLLECT, MAP -> collect(items, key, scope);
            case FILTER -> filter(items, key, scope);
            case SORTEDBY -> Lists.sorted(items, item -> select(item, key, scope), false, scope);
            case RSORTEDBY -> Lists.sorted(items, item -> select(item, key, scope), true, scope);
            case GROUP -> group(items, key, scope);
        };
    }

    private static @Nullable Object select(@Nullable Object item, @Nullable Object key, Scope scope) {
        scope.environment().budget().spend(1);
        if (key instanceof Lambda function) {
            return function.call(item, scope);
        }
        if (Missing.isAbsent(key)) {
            throw new ValueException(
                    "expected a key, but found " + Kinds.of(key),
                    "Put a field's name in quotes, or an expression in backticks.");
        }
        return key instanceof String path ? Members.path(item, path, scope) : Members.keyed(item, key, scope);
    }

    /** Items that lack the key give nothing. */
    private static List<@Nullable Object> collect(@Nullable Object items, @Nullable Object key, Scope scope) {
        List<@Nullable Object> collected = new ArrayList<>();
        for (Object item : Items.of(items)) {
            Object selected = select(item, key, scope);
            if (selected != Missing.VALUE) {
                scope.environment().budget().add(collected, selected);
            }
        }
        return collected;
    }

    private static List<@Nullable Object> filter(@Nullable Object items, @Nullable Object key, Scope scope) {
        List<@Nullable Object> kept = new ArrayList<>();
        for (Object item : Items.of(items)) {
            if (Truth.of(select(item, key, scope))) {
                scope.environment().budget().add(kept, item);
            }
        }
        return kept;
    }

    private static Map<?, ?> group(@Nullable Object items, @Nullable Object key, Scope scope) {
        Budget budget = scope.environment().budget();
        Map<@Nullable Object, List<@Nullable Object>> byEquality = new HashMap<>();
        Map<@Nullable Object, List<@Nullable Object>> groups = new LinkedHashMap<>();
        for (Object item : Items.of(items)) {
            Object label = Dictionaries.key(select(item, key, scope));
            List<@Nullable Object> members =
                    byEquality.computeIfAbsent(Equality.key(label, scope), unused -> new ArrayList<>());
            if (members.isEmpty()) {
                budget.makeEntries(2);
                groups.put(label, members);
            }
            budget.add(members, item);
        }
        return groups;
    }

    private static Map<?, ?> dictionary(@Nullable Object pairs, Budget budget) {
        if (pairs instanceof Map || pairs instanceof Fields) {
            return Dictionaries.require(pairs);
        }
        Map<@Nullable Object, @Nullable Object> dictionary = new LinkedHashMap<>();
        for (Object item : Items.of(pairs)) {
            List<?> pair = Items.pair(item, "map:[['a', 1], ['b', 2]]");
            budget.makeEntries(1);
            dictionary.put(Dictionaries.key(pair.get(0)), pair.get(1));
        }
        return dictionary;
    }
}
