package sheaf.template.tag.output;

import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code console}. */
public record ConsoleTag(Expression value, Position position) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        String text = shown instanceof String plain ? plain : Values.describe(shown);
        rendering.budget.spend(Limits.STEPS_PER_WARNING + text.length());
        rendering.host.warn(Diagnostic.warning(position, "console: " + text, "Remove the tag when you are done."));
    }
}
