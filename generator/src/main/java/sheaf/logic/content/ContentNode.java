package sheaf.logic.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.logic.Arguments;
import sheaf.logic.Body;
import sheaf.logic.ElementReader;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;

/** A template with its variables, one of which is {@code children}. */
record ContentNode(String template, Map<String, @Nullable Object> variables, Position position, Budget budget)
        implements Renderable {
    static Statement read(ElementReader element) {
        Text template = element.text("template");
        Arguments lets = element.lets();
        Body body = element.body();
        Position position = element.position();
        return frame -> {
            Children outer = Children.of(frame);
            var inner = new Children(outer.variables());
            Map<String, @Nullable Object> variables = new LinkedHashMap<>(new TreeMap<>(outer.variables()));
            variables.putAll(lets.evaluate(frame));
            variables.put("children", inner.items());
            outer.add(new ContentNode(template.evaluate(frame), variables, position, frame.budget()), frame);
            return body.run(frame.within(inner));
        };
    }

    @Override
    public void render(Renderer out) {
        if (!out.exists(template)) {
            throw new SiteException(position, "there is no template \"" + template + "\"", "Add it to templates/.");
        }
        out.write(template, variables);
    }

    @Override
    public Object field(String name) {
        return name.equals("template") ? template : Missing.VALUE;
    }

    @Override
    public List<String> names() {
        return List.of("template");
    }

    @Override
    public String identity() {
        return "node " + template + " " + Values.fingerprint(variables, budget);
    }
}
