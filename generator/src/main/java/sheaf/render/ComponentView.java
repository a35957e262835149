package sheaf.render;

import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Fragment;
import sheaf.text.Digest;

/** {@code chunk} in the template of a component. */
record ComponentView(GapFiller filler, ComponentNode node) implements Fields {
    private static final List<String> NAMES = List.of("type", "vars", "title", "html", "id");

    String render() {
        String template =
                switch (node.component().kind()) {
                    case CALLOUT -> "parts/callout.html";
                };
        return filler.visit().renderer().render(template, Map.of("chunk", this));
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "type" -> node.component().name();
            case "vars" -> node.component().arguments();
            case "title" -> node.hasTitle() ? html(node::writeTitle) : null;
            case "html" -> html(node::writeBody);
            case "id" -> id();
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "component " + node.index() + " " + Digest.of(node.fragment().toString()) + "\n"
                + filler.showing().identity();
    }

    private SafeHtml html(BiConsumer<Fragment.Filler, StringBuilder> part) {
        var html = new StringBuilder();
        part.accept(filler, html);
        return new SafeHtml(html.toString());
    }

    private @Nullable String id() {
        Anchor anchor = node.anchor();
        return anchor != null && filler.showing().keeps(anchor) ? anchor.id() : null;
    }
}
