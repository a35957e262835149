package sheaf.template.tag.output;

import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Fields;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code inspect}. */
public record InspectTag(Expression value) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        String text = Values.describe(shown instanceof Fields ? Values.entries(shown) : shown);
        rendering.out.append("<pre>");
        rendering.writeText(text);
        rendering.out.append("</pre>");
    }
}
