package sheaf.logic.collection;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;

/**
 * A list that never changes, from which one that is an item longer is made in constant time. The two share their items,
 * and each sees only as many as it was made with. So a loop that appends is not quadratic.
 */
public final class GrowingList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final List<@Nullable Object> shared;
    private final int size;

    private GrowingList(List<@Nullable Object> shared) {
        this.shared = shared;
        size = shared.size();
    }

    /** The items of any list, and then one more. */
    public static GrowingList with(@Nullable Object list, @Nullable Object item, Budget budget) {
        List<@Nullable Object> items;
        if (list instanceof GrowingList longest && longest.size == longest.shared.size()) {
            items = longest.shared;
        } else {
            items = new ArrayList<>();
            for (Object each : Values.iterate(list)) {
                budget.add(items, each);
            }
        }
        budget.add(items, item);
        return new GrowingList(items);
    }

    @Override
    public @Nullable Object get(int index) {
        return shared.get(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
