package sheaf.render;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.expression.host.Scope;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.link.LinkGraph;
import sheaf.site.plan.Output;
import sheaf.site.plan.Plan;

/** The values that every template of one output can name. */
final class Roots implements Scope {
    private final PageRender visit;
    private final Output.Rendered output;
    private final SiteView site;
    private Fields page;

    Roots(PageRender visit, Output.Rendered output) {
        this.visit = visit;
        this.output = output;
        page = new PageView(visit, output.page(), output.form() == Output.Form.PAGE ? output.number() : 1, null);
        site = new SiteView(visit);
    }

    void replacePage(Fields other) {
        page = other;
    }

    @Override
    public @Nullable Object lookup(String name) {
        return root(name);
    }

    @Override
    public @Nullable Object root(String name) {
        Object value =
                switch (name) {
                    case "site" -> site;
                    case "page" -> page;
                    case "settings" -> new SettingsView(visit.site());
                    case "app" -> new AppView(visit);
                    case "forms" -> visit.logic().forms();
                    case "request" ->
                        visit.incoming() == null ? null : visit.incoming().request();
                    case "now" -> new Now(visit.cacheBlocks()::now);
                    default -> output.form() == Output.Form.PAGE ? ofPage(name) : ofFile(name);
                };
        return requireNonNullElse(value, Missing.VALUE);
    }

    @Override
    public Environment environment() {
        return visit;
    }

    private @Nullable Object ofPage(String name) {
        String key = output.page().key();
        return switch (name) {
            case "paginator" ->
                visit.site().ask(Questions.HAS_ENTRIES, key) ? new Paginator(visit, key, output.number()) : null;
            case "tag" -> is(Page.Kind.TAG) ? new TermView(visit, key, null) : null;
            case "taxonomy" -> is(Page.Kind.TAGS) ? new TaxonomyView(visit, key) : null;
            case "month" -> is(Page.Kind.ARCHIVE) && !key.equals(Urls.ARCHIVE) ? new MonthView(visit, key) : null;
            case "wanted" -> is(Page.Kind.WANTED) ? wanted() : null;
            default -> null;
        };
    }

    private @Nullable Object ofFile(String name) {
        return switch (output.form()) {
            case REDIRECT -> name.equals("target") ? page : null;
            case FEED -> name.equals("feed") ? new FeedView(visit, output.page().key()) : null;
            case SITEMAP -> name.equals("entries") ? sitemapEntries() : null;
            case SITEMAP_INDEX -> name.equals("sitemaps") ? sitemapParts() : null;
            case ROBOTS -> name.equals("sitemap") ? visit.absolute(Urls.SITEMAP) : null;
            case PAGE, LOCKED -> null;
        };
    }

    private boolean is(Page.Kind kind) {
        return visit.site().ask(Questions.KIND, output.page().key()) == kind;
    }

    private List<Object> wanted() {
        List<Object> all = new ArrayList<>();
        for (LinkGraph.Wanted wanted : visit.site().ask(Questions.WANTED)) {
            List<PageView> pages =
                    wanted.pages().stream().map(id -> new PageView(visit, id)).toList();
            all.add(Maps.of("name", wanted.name(), "pages", pages));
        }
        return all;
    }

    private PageList sitemapEntries() {
        Recorder recorder = visit.site();
        Function<PageId, Object> entry = id -> Maps.of(
                "url", visit.absolute(recorder.ask(Questions.URL, id.key())),
                "updated", recorder.find(Questions.LAST_CHANGED, id.key()));
        return new PageList(recorder, Listing.SITEMAP, "", entry)
                .window((output.number() - 1) * Plan.SITEMAP_LENGTH, Plan.SITEMAP_LENGTH);
    }

    private List<String> sitemapParts() {
        int parts = Plan.pageCount(visit.pages(Listing.SITEMAP, "").size(), Plan.SITEMAP_LENGTH);
        return IntStream.rangeClosed(1, parts)
                .mapToObj(number -> visit.absolute(Plan.sitemapPart(number)))
                .toList();
    }
}
