package sheaf.render.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.files.SitePaths;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;

/**
 * A tag, or a value of another taxonomy.
 *
 * @param spelling as one page typed it, or null for the site's spelling
 */
public record TermView(
        PageRender render, String key, @Nullable String spelling) implements FixedFields {
    private static final List<String> NAMES = List.of("name", "slug", "url", "feed_url", "taxonomy", "posts");

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "name" -> text();
            case "slug" -> SitePaths.name(key);
            case "url" -> render.link(key);
            case "feed_url" -> render.link(Urls.feed(key));
            case "taxonomy" -> render.site().ask(Questions.TITLE, SitePaths.parent(key));
            case "posts" -> PageView.list(render, Listing.ENTRIES, key);
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a tag";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "term " + key + text();
    }

    @Override
    public String text() {
        return spelling != null ? spelling : render.site().ask(Questions.TITLE, key);
    }
}
