package sheaf.expression.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only object whose fields are computed when they are read, such as a page. */
public interface Fields {
    /** The field's value: null for None, and {@link Missing#VALUE} if there is no such field. */
    @Nullable
    Object field(String name);

    /** The names of the fields, in a fixed order. */
    List<String> names();

    /** Tells this object from all others, and is the same in every build. Equality and cache keys rest on it. */
    String identity();

    default boolean isTrue() {
        return true;
    }

    /** What the object prints as. */
    default String text() {
        return identity();
    }
}
