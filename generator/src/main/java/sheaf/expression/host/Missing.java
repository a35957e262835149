package sheaf.expression.host;

import org.jspecify.annotations.Nullable;

/** The value of a name, key or index that does not exist. It is false, empty and prints as nothing, but is not None. */
public enum Missing {
    VALUE;

    /** Whether a value is None or missing. */
    public static boolean isAbsent(@Nullable Object value) {
        return value == null || value == VALUE;
    }
}
