package sheaf.render.page;

import java.util.List;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;
import sheaf.render.context.PageRender;
import sheaf.site.comment.Comment;
import sheaf.site.comment.Shown;

/** An approved comment. */
record CommentView(PageRender render, Shown shown) implements FixedFields {
    private static final List<String> NAMES = List.of("id", "name", "date", "html", "text", "url", "page");

    @Override
    public Object field(String name) {
        Comment comment = shown.comment();
        var page = new PageView(render, shown.page());
        return switch (name) {
            case "id" -> id();
            case "name" -> comment.shownName();
            case "date" -> comment.date().atZone(render.zone()).toOffsetDateTime();
            case "html" -> new SafeHtml(comment.html());
            case "text" ->
                DocumentParser.fragment(comment.html(), "html", MarkupOptions.NONE)
                        .text();
            case "url" -> render.link(page.url()) + "#" + id();
            case "page" -> page;
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a comment";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    /** Covers the whole comment, since reading its fields records no facts. */
    @Override
    public String identity() {
        return "comment " + shown;
    }

    /** No heading's id holds a colon. */
    private String id() {
        return "comment:" + shown.id();
    }
}
