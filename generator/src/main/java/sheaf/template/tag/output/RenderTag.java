package sheaf.template.tag.output;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/**
 * The tags {@code render}, {@code renderall} and {@code children}.
 *
 * @param each whether the value is a list of values to render
 * @param unique whether to leave out one whose output has been seen
 */
public record RenderTag(
        Expression value,
        boolean each,
        @Nullable Expression arguments,
        @Nullable Expression target,
        @Nullable Expression options,
        boolean unique)
        implements TemplateNode {
    public static RenderTag parse(TagReader tag, boolean each) {
        Expression value = tag.expression();
        TagReader.Clauses clauses = tag.clauses("with", "to", "set");
        return new RenderTag(value, each, clauses.get("with"), clauses.get("to"), clauses.get("set"), false);
    }

    public static RenderTag parseChildren(TagReader tag) {
        TagReader.Clauses clauses = tag.clauses(List.of("as", "with", "set"), List.of("unique"));
        Expression children = Expression.parse("children", tag.position());
        return new RenderTag(
                children, true, clauses.get("with"), clauses.get("as"), clauses.get("set"), clauses.has("unique"));
    }

    @Override
    public void render(Rendering rendering) {
        Object shown = value.evaluate(rendering);
        if (Missing.isAbsent(shown)) {
            return;
        }
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(arguments);
        Map<?, ? extends @Nullable Object> settings = rendering.dictionary(options);
        OutputFormat form = OutputFormat.of(target, rendering);
        int start = rendering.out.length();
        Rendering.Level level = rendering.enter(true);
        rendering.variables.setAll(given);
        if (options != null) {
            rendering.variables.set("options", settings);
        }
        if (each) {
            showAll(shown, rendering);
        } else {
            show(shown, rendering);
        }
        rendering.leave(level);
        form.convert(start, rendering);
    }

    private void showAll(@Nullable Object items, Rendering rendering) {
        Set<String> seen = new HashSet<>();
        for (Object item : Values.iterate(items)) {
            rendering.budget.spend(1);
            int start = rendering.out.length();
            show(item, rendering);
            rendering.checkOutput();
            if (unique) {
                rendering.budget.spend(rendering.out.length() - start);
                String html = rendering.cut(start);
                rendering.out.append(seen.add(html) ? html : "");
            }
        }
    }

    private static void show(@Nullable Object item, Rendering rendering) {
        if (item instanceof Renderable renderable) {
            renderable.render(rendering.renderer);
        } else {
            rendering.write(item);
        }
    }
}
