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
import sheaf.render.context.Incoming;
import sheaf.render.context.Maps;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.page.PageList;
import sheaf.render.page.PageView;
import sheaf.render.page.TermView;
import sheaf.render.root.AppView;
import sheaf.render.root.FeedView;
import sheaf.render.root.MonthView;
import sheaf.render.root.Paginator;
import sheaf.render.root.SettingsView;
import sheaf.render.root.SiteView;
import sheaf.render.root.TaxonomyView;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.link.LinkGraph;
import sheaf.site.plan.Output;
import sheaf.site.plan.Plan;
import sheaf.template.TemplateEngine;

/** The values that every template of one output can name. */
final class Roots implements Scope {
    private final PageRender render;
    private final Output.Rendered output;
    private final SiteView site;
    private Fields page;

    Roots(TemplateEngine engine, Recorder recorder, Output.Rendered output) {
        this(engine, recorder, output, null);
    }

    /** Starts the rendering of an output. The request is null in a build. */
    Roots(TemplateEngine engine, Recorder recorder, Output.Rendered output, @Nullable Incoming incoming) {
        this.output = output;
        render = new PageRender(
                engine,
                recorder,
                output,
                incoming,
                started -> new SiteTemplateHost(started, output.page(), this),
                PageView::new);
        page = new PageView(render, output.page(), output.form() == Output.Form.PAGE ? output.number() : 1, null);
        site = new SiteView(render);
    }

    PageRender render() {
        return render;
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
                    case "settings" -> new SettingsView(render.site());
                    case "app" -> new AppView(render);
                    case "forms" -> render.logic().forms();
                    case "request" ->
                        render.incoming() == null ? null : render.incoming().request();
                    case "now" -> new Now(render.cacheBlocks()::now);
                    default -> output.form() == Output.Form.PAGE ? ofPage(name) : ofFile(name);
                };
        return requireNonNullElse(value, Missing.VALUE);
    }

    @Override
    public Environment environment() {
        return render;
    }

    private @Nullable Object ofPage(String name) {
        String key = output.page().key();
        return switch (name) {
            case "paginator" ->
                render.site().ask(Questions.HAS_ENTRIES, key) ? new Paginator(render, key, output.number()) : null;
            case "tag" -> is(Page.Kind.TAG) ? new TermView(render, key, null) : null;
            case "taxonomy" -> is(Page.Kind.TAGS) ? new TaxonomyView(render, key) : null;
            case "month" -> is(Page.Kind.ARCHIVE) && !key.equals(Urls.ARCHIVE) ? new MonthView(render, key) : null;
            case "wanted" -> is(Page.Kind.WANTED) ? wanted() : null;
            default -> null;
        };
    }

    private @Nullable Object ofFile(String name) {
        return switch (output.form()) {
            case REDIRECT -> name.equals("target") ? page : null;
            case FEED ->
                name.equals("feed") ? new FeedView(render, output.page().key()) : null;
            case SITEMAP -> name.equals("entries") ? sitemapEntries() : null;
            case SITEMAP_INDEX -> name.equals("sitemaps") ? sitemapParts() : null;
            case ROBOTS -> name.equals("sitemap") ? render.absolute(Urls.SITEMAP) : null;
            case PAGE, LOCKED -> null;
        };
    }

    private boolean is(Page.Kind kind) {
        return render.site().ask(Questions.KIND, output.page().key()) == kind;
    }

    private List<Object> wanted() {
        List<Object> all = new ArrayList<>();
        for (LinkGraph.Wanted wanted : render.site().ask(Questions.WANTED)) {
            List<PageView> pages =
                    wanted.pages().stream().map(id -> new PageView(render, id)).toList();
            all.add(Maps.of("name", wanted.name(), "pages", pages));
        }
        return all;
    }

    private PageList sitemapEntries() {
        Recorder recorder = render.site();
        Function<PageId, Object> entry = id -> Maps.of(
                "url", render.absolute(recorder.ask(Questions.URL, id.key())),
                "updated", recorder.find(Questions.LAST_CHANGED, id.key()));
        return new PageList(recorder, Listing.SITEMAP, "", entry)
                .window((output.number() - 1) * Plan.SITEMAP_LENGTH, Plan.SITEMAP_LENGTH);
    }

    private List<String> sitemapParts() {
        int parts = Plan.pageCount(PageView.list(render, Listing.SITEMAP, "").size(), Plan.SITEMAP_LENGTH);
        return IntStream.rangeClosed(1, parts)
                .mapToObj(number -> render.absolute(Plan.sitemapPart(number)))
                .toList();
    }
}
