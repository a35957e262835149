package sheaf.template.tag.loop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code for}. The whole loop is one frame, so a variable set in one turn is still there in the next. */
public record ForTag(
        List<String> names, Expression items, LoopSelection selection, TemplateBody body, TemplateBody ifEmpty)
        implements TemplateNode {
    public static ForTag parse(TagReader tag) {
        List<String> names = new ArrayList<>();
        do {
            names.add(tag.word());
        } while (tag.takeComma());
        tag.expect("in");
        Expression items = tag.expression();
        TagReader.Clauses clauses = tag.clauses(List.of("if", "sort"), List.of("reverse"));
        var selection = new LoopSelection(clauses.get("if"), clauses.get("sort"), clauses.has("reverse"), tag.steps());
        TemplateBody body = tag.body("empty");
        return new ForTag(
                List.copyOf(names), items, selection, body, tag.endedAt("empty") ? tag.body() : TemplateBody.EMPTY);
    }

    @Override
    public void render(Rendering rendering) {
        Iterable<? extends @Nullable Object> all = Values.iterate(items.evaluate(rendering));
        Bindings.Frame frame = rendering.variables.open(false);
        var variables = new LoopVariables(names, rendering);
        Iterator<? extends @Nullable Object> chosen =
                selection.apply(all, variables, rendering).iterator();
        if (!chosen.hasNext()) {
            rendering.variables.close(frame);
            ifEmpty.render(rendering);
            return;
        }
        Bindings.Binding forloop = rendering.variables.declare("forloop");
        boolean last = false;
        for (long index = 0; !last; index++) {
            variables.set(chosen.next());
            last = !chosen.hasNext();
            forloop.set(new ForLoop(index, last));
            body.render(rendering);
        }
        rendering.variables.close(frame);
    }
}
