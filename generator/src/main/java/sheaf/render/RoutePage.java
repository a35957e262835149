package sheaf.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.render.page.PageView;

/** {@code page} at a URL that only a route has. All that is not given here comes from an empty page. */
record RoutePage(PageView empty, String url, String text) implements Fields {
    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "kind" -> "view";
            case "title" -> text;
            case "url" -> empty.render().link(url);
            case "permalink" -> empty.render().absolute(url);
            default -> empty.field(name);
        };
    }

    @Override
    public List<String> names() {
        return empty.names();
    }

    @Override
    public String identity() {
        return "view " + url;
    }
}
