package sheaf.expression.host;

import org.jspecify.annotations.Nullable;

/**
 * A read-only list whose items are computed when they are read.
 *
 * <p>Truth, iteration, {@code first:}, and indexes and slices that are not negative never ask for the size, so a page
 * that shows five posts does not depend on how many there are.
 */
public interface Sequence {
    /** The item at an index that is not negative, or null past the end. No item is None. */
    @Nullable
    Object at(int index);

    int size();

    /** A list may answer this without giving an item, so that a page which only asks it depends on none. */
    default boolean isEmpty() {
        return at(0) == null;
    }

    /** Tells this list from all others, and is the same in every build. Cache keys rest on it. */
    String identity();
}
