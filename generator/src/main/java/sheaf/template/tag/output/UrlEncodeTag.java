package sheaf.template.tag.output;

import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code urlencode}. Its output holds no character but {@code &} that means anything in HTML. */
public record UrlEncodeTag(Expression parameters) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(Values.query(rendering.dictionary(parameters), rendering.budget));
    }
}
