package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;

/** The tag {@code markup}. */
record Markup(
        Expression text,
        @Nullable Expression type,
        @Nullable Expression target) implements Node {
    static Markup parse(TagReader tag) {
        Expression text = tag.expression();
        TagReader.Clauses clauses = tag.clauses("as", "target");
        return new Markup(text, clauses.get("as"), clauses.get("target"));
    }

    @Override
    public void render(Rendering rendering) {
        String source = text.text(rendering);
        String language = type == null ? "markdown" : rendering.name(type, "the name of a markup language");
        Target form = Target.of(target, rendering);
        rendering.budget.spend(Limits.STEPS_PER_PARSE + source.length());
        int start = rendering.out.length();
        rendering.out.append(rendering.host.markup(source, language));
        form.convert(start, rendering);
    }
}
