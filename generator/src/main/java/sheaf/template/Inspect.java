package sheaf.template;

import sheaf.expression.Expression;
import sheaf.expression.Fields;
import sheaf.expression.Values;

/** The tag {@code inspect}. */
record Inspect(Expression value) implements Node {
    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        String text = Values.describe(shown instanceof Fields ? Values.entries(shown) : shown);
        rendering.out.append("<pre>");
        rendering.writeText(text);
        rendering.out.append("</pre>");
    }
}
