package sheaf.expression.host;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands to the right of {@code |}. A filter is also a value, so a scope can hold one. */
@FunctionalInterface
public interface Filter {
    /**
     * Transforms a value.
     *
     * @param scope the scope of the expression that calls the filter
     * @throws ValueException for a fault that should be reported at the call
     */
    @Nullable
    Object apply(@Nullable Object value, Map<String, @Nullable Object> arguments, Scope scope);

    /** Tells this filter from any that does something else. One that a variable can hold must give its own. */
    default String identity() {
        return "filter";
    }
}
