package sheaf.expression.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Items;
import sheaf.expression.value.Texts;

/**
 * Copies one value into those that JSON has.
 *
 * <p>Objects lead to each other without end, as in {@code page.next.previous}, so only the outermost are opened.
 */
public final class JsonValues {
    private final Budget budget;

    public JsonValues(Budget budget) {
        this.budget = budget;
    }

    public @Nullable Object of(@Nullable Object value) {
        return copy(value, 0, false);
    }

    private @Nullable Object copy(@Nullable Object value, int depth, boolean inObject) {
        Budget.checkValueDepth(depth);
        if (Missing.isAbsent(value)) {
            return null;
        } else if (value instanceof Number || value instanceof Boolean) {
            return value;
        } else if (value instanceof Map<?, ?> map) {
            return copyEntries(map, depth, inObject);
        } else if (value instanceof Fields && !inObject) {
            return copyEntries(Dictionaries.require(value), depth, true);
        } else if (Items.isList(value)) {
            List<@Nullable Object> list = new ArrayList<>();
            for (Object item : Items.of(value)) {
                budget.add(list, copy(item, depth + 1, inObject));
            }
            return list;
        }
        return Texts.of(value, budget);
    }

    private Map<String, @Nullable Object> copyEntries(Map<?, ?> map, int depth, boolean inObject) {
        budget.makeEntries(map.size());
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            copy.put(Texts.of(entry.getKey(), budget), copy(entry.getValue(), depth + 1, inObject));
        }
        return copy;
    }
}
