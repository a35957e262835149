package sheaf.expression.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Lambda;

/** A parsed expression in backticks. It sees the names of the place where it is called. */
record LambdaExpression(SyntaxTree body, String source) implements Lambda {
    @Override
    public @Nullable Object call(@Nullable Object item, Scope scope) {
        // A long body does much work in one call, so a call is paid for by its length.
        scope.environment().budget().scan(source);
        return body.evaluateNested(new ItemScope(item, scope));
    }

    @Override
    public @Nullable Object apply(@Nullable Object value, Map<String, @Nullable Object> arguments, Scope scope) {
        return call(value, new ItemScope(arguments, scope));
    }

    @Override
    public String identity() {
        return source;
    }

    @Override
    public String toString() {
        return "`" + source + "`";
    }
}
