package sheaf.template.tag.output;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code markup}. */
public record MarkupTag(
        Expression text,
        @Nullable Expression type,
        @Nullable Expression target) implements TemplateNode {
    public static MarkupTag parse(TagReader tag) {
        Expression text = tag.expression();
        TagReader.Clauses clauses = tag.clauses("as", "target");
        return new MarkupTag(text, clauses.get("as"), clauses.get("target"));
    }

    @Override
    public void render(Rendering rendering) {
        String source = text.text(rendering);
        String language = type == null ? "markdown" : rendering.name(type, "the name of a markup language");
        OutputFormat form = OutputFormat.of(target, rendering);
        rendering.budget.spend(Limits.STEPS_PER_PARSE + source.length());
        int start = rendering.out.length();
        rendering.out.append(rendering.host.markup(source, language));
        form.convert(start, rendering);
    }
}
