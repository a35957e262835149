package sheaf.template;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;

/** The tag {@code for}. The whole loop is one frame, so a variable set in one turn is still there in the next. */
record For(List<String> names, Expression items, Selection selection, Body body, Body ifEmpty) implements Node {
    static For parse(TagReader tag) {
        List<String> names = new ArrayList<>();
        do {
            names.add(tag.word());
        } while (tag.takeComma());
        tag.expect("in");
        Expression items = tag.expression();
        TagReader.Clauses clauses = tag.clauses(List.of("if", "sort"), List.of("reverse"));
        var selection = new Selection(clauses.get("if"), clauses.get("sort"), clauses.has("reverse"), tag.steps());
        Body body = tag.body("empty");
        return new For(List.copyOf(names), items, selection, body, tag.endedAt("empty") ? tag.body() : Body.EMPTY);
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
