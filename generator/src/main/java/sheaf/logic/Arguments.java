package sheaf.logic;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.host.Scope;

/** Named expressions, such as the {@code let:} attributes of a call. */
public final class Arguments {
    private final Map<String, Expression> expressions;

    Arguments(Map<String, Expression> expressions) {
        this.expressions = expressions;
    }

    /** A new map of their values, in the order typed. */
    public Map<String, @Nullable Object> evaluate(Scope scope) {
        scope.environment().budget().makeEntries(expressions.size());
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        expressions.forEach((name, expression) -> values.put(name, expression.evaluate(scope)));
        return values;
    }
}
