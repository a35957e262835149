package sheaf.template.tag.output;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.format.Prose;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code summarize}. */
public record SummarizeTag(@Nullable Expression length, TemplateBody body) implements TemplateNode {
    private static final int DEFAULT_LENGTH = 200;

    @Override
    public void render(Rendering rendering) {
        long limit = length == null ? DEFAULT_LENGTH : rendering.count(length);
        String text = OutputFormat.words(rendering.capture(body), rendering);
        rendering.writeText(Prose.summarize(text, (int) Math.min(limit, Integer.MAX_VALUE)));
    }
}
