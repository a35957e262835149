package sheaf.expression;

import org.jspecify.annotations.Nullable;

/** A function as a value, which is written as an expression in backticks. */
interface Lambda extends Filter {
    /** Evaluates the function for one item, whose fields hide the scope's names. */
    @Nullable
    Object call(@Nullable Object item, Scope scope);
}
