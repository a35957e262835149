package sheaf.template.syntax;

import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** An expression between {@code $} and braces. */
record Substitution(Expression value) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.write(value.evaluate(rendering));
    }
}
