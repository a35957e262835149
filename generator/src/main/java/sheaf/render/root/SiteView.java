package sheaf.render.root;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.page.Comments;
import sheaf.render.page.PageList;
import sheaf.render.page.PageView;
import sheaf.render.page.TermView;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.settings.Commenting;

/** {@code site}. */
public record SiteView(PageRender render) implements FixedFields {
    private static final List<String> NAMES = List.of(
            "title",
            "description",
            "author",
            "language",
            "direction",
            "url",
            "base_url",
            "feed_url",
            "search",
            "wiki",
            "pages",
            "posts",
            "tags",
            "popular_tags",
            "taxonomies",
            "archives",
            "commenting",
            "comments",
            "data");

    @Override
    public @Nullable Object field(String name) {
        Recorder site = render.site();
        return switch (name) {
            case "title" -> site.ask(Questions.SITE_TITLE);
            case "description" -> site.ask(Questions.SITE_DESCRIPTION);
            case "author" -> site.ask(Questions.SITE_AUTHOR);
            case "language" -> site.ask(Questions.LANGUAGE).toLanguageTag();
            case "direction" -> site.ask(Questions.DIRECTION);
            case "url" -> render.link(Urls.HOME);
            case "base_url" -> render.absolute(Urls.HOME);
            case "feed_url" ->
                PageView.list(render, Listing.POSTS, "").isEmpty() ? null : render.link(Urls.feed(Urls.HOME));
            case "search" -> site.ask(Questions.SEARCH);
            case "wiki" -> site.ask(Questions.WIKI);
            case "pages" -> PageView.list(render, Listing.PAGES, "");
            case "posts" -> PageView.list(render, Listing.POSTS, "");
            case "tags" -> new PageList(site, Listing.TAGS, "", id -> new TermView(render, id.key(), null));
            case "popular_tags" ->
                new PageList(site, Listing.POPULAR_TAGS, "", id -> new TermView(render, id.key(), null));
            case "taxonomies" -> new PageList(site, Listing.TAXONOMIES, "", id -> new TaxonomyView(render, id.key()));
            case "archives" -> new PageList(site, Listing.MONTHS, "", id -> new MonthView(render, id.key()));
            case "commenting" -> site.ask(Questions.COMMENTING) != Commenting.OFF;
            case "comments" -> new Comments(render).recent();
            case "data" -> new DataView(render, "");
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "the site";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "site";
    }
}
