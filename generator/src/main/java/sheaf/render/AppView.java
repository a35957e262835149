package sheaf.render;

import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;

/** {@code app}, whose one field holds the filters as values. */
record AppView(PageRender visit) implements Fields {
    @Override
    public Object field(String name) {
        return name.equals("filters") ? visit.logic().interpreter().filters() : Missing.VALUE;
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
