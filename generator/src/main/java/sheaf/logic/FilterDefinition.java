package sheaf.logic;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Scope;

/** A {@code <filter>}. It is called with {@code value} and its arguments, and its expression comes before its body. */
record FilterDefinition(
        String name, Position position, int cost, @Nullable Expression expression, Body body) {
    static FilterDefinition read(ElementReader element) {
        return new FilterDefinition(
                element.literal("name"),
                element.position(),
                Compiler.cost(element.element()),
                element.optionalExpression("expression"),
                element.body());
    }

    Filter bind(Interpreter interpreter) {
        return new Bound(this, interpreter);
    }

    private @Nullable Object call(Frame frame) {
        return expression != null ? expression.evaluate(frame) : body.call(frame);
    }

    private record Bound(FilterDefinition filter, Interpreter interpreter) implements Filter {
        @Override
        public @Nullable Object apply(@Nullable Object value, Map<String, @Nullable Object> arguments, Scope scope) {
            interpreter.budget().spend(filter.cost);
            Frame frame = interpreter.frame(arguments);
            frame.set("value", value);
            return interpreter.nested(filter.position, Interpreter.LEVELS_PER_ENTRY, () -> filter.call(frame));
        }

        /** A cache block knows a filter in a variable by this, so it must change when the logic does. */
        @Override
        public String identity() {
            return filter.position + " " + interpreter.library().digest();
        }
    }
}
