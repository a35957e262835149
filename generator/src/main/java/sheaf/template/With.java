package sheaf.template;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;

/** The tag {@code with}. */
record With(Expression variables, Body body) implements Node {
    @Override
    public void render(Rendering rendering) {
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(variables);
        Bindings.Frame frame = rendering.variables.open(false);
        rendering.variables.setAll(given);
        body.render(rendering);
        rendering.variables.close(frame);
    }
}
