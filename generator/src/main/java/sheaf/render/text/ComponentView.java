package sheaf.render.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Gap;
import sheaf.render.context.TemplatePage;
import sheaf.text.Digest;

/**
 * {@code chunk} in the template of a component. Its content is rendered before its template, so components nest without
 * nesting templates.
 *
 * @param title null unless it is a callout that has one
 * @param children the components directly in it
 * @param urls where its arguments {@code href} and {@code src} lead, if that is anywhere
 */
record ComponentView(
        GapFiller filler,
        ComponentNode node,
        @Nullable SafeHtml title,
        SafeHtml html,
        List<Fields> children,
        Map<String, String> urls)
        implements ChunkFields {
    private static final List<String> NAMES = List.of(
            "type", "vars", "title", "html", "text", "lines", "id", "inline", "children", "href", "src", "in_feed");

    static ComponentView of(ComponentNode node, GapFiller filler) {
        var title = new StringBuilder();
        node.writeTitle(filler, title);
        var body = new StringBuilder();
        if (node.component().isInclude()) {
            new IncludedText(filler)
                    .write(filler.position(node.place()), node.component().arguments(), body);
        }
        var children = new ChildComponents(filler);
        node.writeBody(children, body);
        Map<String, String> urls = new TreeMap<>();
        for (String key : List.of("href", "src")) {
            String url = filler.argumentUrl(node, key);
            if (url != null) {
                urls.put(key, url);
            }
        }
        return new ComponentView(
                filler,
                node,
                node.hasTitle() ? new SafeHtml(title.toString()) : null,
                new SafeHtml(body.toString()),
                children.all(),
                urls);
    }

    /** Appends what its template makes of it, and gives it as that template saw it. */
    Fields write(StringBuilder out) {
        String template =
                switch (component().kind()) {
                    case CALLOUT -> "parts/callout.html";
                    case BLOCK, INLINE -> "markupchunks/" + type() + ".html";
                    case FENCE -> "fences/" + type() + ".html";
                };
        boolean named = component().kind() == Gap.Component.Kind.BLOCK || isInline();
        TypedChunk typed;
        try {
            typed = named && TypedChunk.isTyped(this) ? TypedChunk.check(this).called() : null;
        } catch (SiteException e) {
            if (node.place().line() > 0) {
                throw e;
            }
            // A summary has no lines; the page that it comes from gives the error.
            return this;
        }
        Map<String, ? extends @Nullable Object> variables =
                typed != null ? typed.templateVariables() : Map.of("chunk", this, "page", page());
        out.append(filler.render().renderer().render(template, variables));
        return requireNonNullElse(typed, this);
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "type" -> type();
            case "vars" -> variables();
            case "title" -> title;
            case "html" -> html;
            case "text" -> text();
            case "lines" -> text().lines().toList();
            case "id" -> id();
            case "inline" -> isInline();
            case "children" -> children;
            case "href", "src" -> urls.get(name);
            case "in_feed" -> filler.render().isFeed();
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
        return "component "
                + Digest.of(Arrays.asList(
                                component(),
                                title,
                                html,
                                id(),
                                urls,
                                children.stream().map(Fields::identity).toList())
                        .toString());
    }

    @Override
    public String text() {
        return component().text();
    }

    @Override
    public TemplatePage page() {
        return filler.page();
    }

    @Override
    public String type() {
        return component().name();
    }

    @Override
    public Map<String, String> variables() {
        return component().arguments();
    }

    @Override
    public Position place(String variable) {
        return filler.position(node.place());
    }

    @Override
    public String typedText() {
        return text();
    }

    private Gap.Component component() {
        return node.component();
    }

    private boolean isInline() {
        return component().kind() == Gap.Component.Kind.INLINE;
    }

    private @Nullable String id() {
        Anchor anchor = node.anchor();
        return anchor != null && filler.textContext().keeps(anchor) ? anchor.id() : null;
    }
}
