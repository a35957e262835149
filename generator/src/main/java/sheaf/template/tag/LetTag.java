package sheaf.template.tag;

import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code let}. */
record LetTag(Expression variables) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.variables.setAll(rendering.dictionary(variables));
    }
}
