package sheaf.template;

import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.Values;

/** The tag {@code console}. */
record Console(Expression value, Position position) implements Node {
    /** The host keeps each warning, so they must not be as cheap as other tags. */
    private static final int STEPS = 500;

    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        String text = shown instanceof String plain ? plain : Values.describe(shown);
        rendering.budget.spend(STEPS + text.length());
        rendering.host.warn(Diagnostic.warning(position, "console: " + text, "Remove the tag when you are done."));
    }
}
