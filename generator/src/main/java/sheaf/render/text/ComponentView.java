package sheaf.render.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Gap;

/**
 * {@code chunk} in the template of a component. Its content is rendered before its template, so components nest without
 * nesting templates.
 *
 * @param title null if it has none
 * @param id null if it has none where it is being shown
 */
record ComponentView(
        Gap.Component component,
        @Nullable SafeHtml title,
        SafeHtml html,
        @Nullable String id) implements Fields {
    private static final List<String> NAMES = List.of("type", "vars", "title", "html", "id");

    static ComponentView of(ComponentNode node, GapFiller filler) {
        var title = new StringBuilder();
        node.writeTitle(filler, title);
        var body = new StringBuilder();
        node.writeBody(filler, body);
        Anchor anchor = node.anchor();
        return new ComponentView(
                node.component(),
                node.hasTitle() ? new SafeHtml(title.toString()) : null,
                new SafeHtml(body.toString()),
                anchor != null && filler.textContext().keeps(anchor) ? anchor.id() : null);
    }

    String template() {
        return switch (component.kind()) {
            case CALLOUT -> "parts/callout.html";
        };
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "type" -> component.name();
            case "vars" -> component.arguments();
            case "title" -> title;
            case "html" -> html;
            case "id" -> id;
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    /** Its fields are not asked of the site again, so this must cover them. */
    @Override
    public String identity() {
        return toString();
    }
}
