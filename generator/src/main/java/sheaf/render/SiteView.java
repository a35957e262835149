package sheaf.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.settings.Commenting;

/** {@code site}. */
record SiteView(PageRender visit) implements Fields {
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
        Recorder site = visit.site();
        return switch (name) {
            case "title" -> site.ask(Questions.SITE_TITLE);
            case "description" -> site.ask(Questions.SITE_DESCRIPTION);
            case "author" -> site.ask(Questions.SITE_AUTHOR);
            case "language" -> site.ask(Questions.LANGUAGE).toLanguageTag();
            case "direction" -> site.ask(Questions.DIRECTION);
            case "url" -> visit.link(Urls.HOME);
            case "base_url" -> visit.absolute(Urls.HOME);
            case "feed_url" -> visit.pages(Listing.POSTS, "").isEmpty() ? null : visit.link(Urls.feed(Urls.HOME));
            case "search" -> site.ask(Questions.SEARCH);
            case "wiki" -> site.ask(Questions.WIKI);
            case "pages" -> visit.pages(Listing.PAGES, "");
            case "posts" -> visit.pages(Listing.POSTS, "");
            case "tags" -> new PageList(site, Listing.TAGS, "", id -> new TermView(visit, id.key(), null));
            case "popular_tags" ->
                new PageList(site, Listing.POPULAR_TAGS, "", id -> new TermView(visit, id.key(), null));
            case "taxonomies" -> new PageList(site, Listing.TAXONOMIES, "", id -> new TaxonomyView(visit, id.key()));
            case "archives" -> new PageList(site, Listing.MONTHS, "", id -> new MonthView(visit, id.key()));
            case "commenting" -> site.ask(Questions.COMMENTING) != Commenting.OFF;
            case "comments" -> new Comments(visit).recent();
            case "data" -> new DataView(visit, "");
            default -> Missing.VALUE;
        };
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
