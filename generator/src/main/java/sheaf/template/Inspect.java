package sheaf.template;

import sheaf.expression.Expression;
import sheaf.expression.Fields;
import sheaf.expression.Values;
import sheaf.text.Html;

/** The tag {@code inspect}. */
record Inspect(Expression value) implements Node {
    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        String text = Values.describe(shown instanceof Fields ? Values.entries(shown) : shown);
        Html.escape(text, rendering.out.append("<pre>")).append("</pre>");
    }
}
