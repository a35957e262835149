package sheaf.template.tag;

import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code emit}. */
record EmitTag(Expression text) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text.text(rendering));
    }
}
