package sheaf.expression.value;

import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Scope;

/** A function as a value, which is written as an expression in backticks. */
public interface Lambda extends Filter {
    /** Evaluates the function for one item, whose fields hide the scope's names. */
    @Nullable
    Object call(@Nullable Object item, Scope scope);
}
