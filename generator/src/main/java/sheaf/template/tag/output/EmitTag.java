package sheaf.template.tag.output;

import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code emit}. */
public record EmitTag(Expression text) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text.text(rendering));
    }
}
