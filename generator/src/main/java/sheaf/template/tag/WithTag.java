package sheaf.template.tag;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code with}. */
record WithTag(Expression variables, TemplateBody body) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(variables);
        Bindings.Frame frame = rendering.variables.open(false);
        rendering.variables.setAll(given);
        body.render(rendering);
        rendering.variables.close(frame);
    }
}
