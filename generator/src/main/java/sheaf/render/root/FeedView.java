package sheaf.render.root;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.page.PageList;
import sheaf.render.page.PageView;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;

/** {@code feed}: that of the whole site, a folder or a tag. */
public record FeedView(PageRender render, String key) implements FixedFields {
    private static final List<String> NAMES = List.of("title", "id", "url", "link", "updated", "posts");

    @Override
    public Object field(String name) {
        Recorder site = render.site();
        String url = site.ask(Questions.URL, key);
        return switch (name) {
            case "title" ->
                (url.equals(Urls.HOME) ? "" : site.ask(Questions.TITLE, key) + " · ") + site.ask(Questions.SITE_TITLE);
            case "id", "link" -> render.absolute(url);
            case "url" -> render.absolute(Urls.feed(url));
            case "updated" -> updated();
            case "posts" -> PageView.list(render, Listing.FEED, key);
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a feed";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "feed " + key;
    }

    /** Taken from the posts, since the clock would change the feed at every build. */
    private OffsetDateTime updated() {
        Recorder site = render.site();
        var dates = new PageList(site, Listing.FEED, key, post -> site.ask(Questions.LAST_CHANGED, post.key()));
        OffsetDateTime latest = null;
        for (int i = 0; dates.at(i) instanceof OffsetDateTime date; i++) {
            latest = latest == null || date.isAfter(latest) ? date : latest;
        }
        return latest != null ? latest : Instant.EPOCH.atOffset(ZoneOffset.UTC);
    }
}
