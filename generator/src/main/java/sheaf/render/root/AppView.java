package sheaf.render.root;

import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;

/** {@code app}, whose one field holds the filters as values. */
public record AppView(PageRender render) implements Fields {
    @Override
    public Object field(String name) {
        return name.equals("filters") ? render.logic().interpreter().filters() : Missing.VALUE;
    }

    @Override
    public List<String> names() {
        return List.of("filters");
    }

    @Override
    public String identity() {
        return "app";
    }
}
