package sheaf.template;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sheaf.expression.host.SafeHtml;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;

/** An object that shows itself with a template, in its place or as its field {@code html}. */
record Widget(String template, Map<String, Object> variables, Supplier<Renderer> renderer) implements Renderable {
    @Override
    public void render(Renderer out) {
        out.writeHtml("<hr>");
        out.write(template, variables);
    }

    @Override
    public Object field(String name) {
        return new SafeHtml(renderer.get().render(template, variables));
    }

    @Override
    public List<String> names() {
        return List.of("html");
    }

    @Override
    public String identity() {
        return template;
    }
}
