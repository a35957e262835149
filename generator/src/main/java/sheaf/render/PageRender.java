package sheaf.render;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.render.fact.Author;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.plan.Output;
import sheaf.site.settings.BaseUrl;
import sheaf.template.TemplateEngine;
import sheaf.template.runtime.Renderer;

/** The rendering of one output: what all its views share. It belongs to one thread. */
final class PageRender implements Environment {
    private final Recorder site;
    private final Output.Rendered output;
    private final Budget budget = new Budget();
    private final CacheBlocks cacheBlocks;
    private final Roots roots;
    private final Embeds embeds = new Embeds(this);
    private final RenderLogic logic = new RenderLogic(this);
    private final Renderer renderer;
    private final @Nullable Incoming incoming;

    PageRender(TemplateEngine engine, Recorder site, Output.Rendered output) {
        this(engine, site, output, null);
    }

    PageRender(TemplateEngine engine, Recorder site, Output.Rendered output, @Nullable Incoming incoming) {
        this.incoming = incoming;
        this.site = site;
        this.output = output;
        cacheBlocks = new CacheBlocks(site, output);
        roots = new Roots(this, output);
        renderer = engine.renderer(new SiteTemplateHost(this));
    }

    /** The generated page for missing URLs, which every site has. It has nothing but what all pages inherit. */
    static PageId blankPage(Recorder site) {
        return PageId.generated(Urls.NOT_FOUND, site.ask(Questions.LANGUAGE));
    }

    Recorder site() {
        return site;
    }

    Renderer renderer() {
        return renderer;
    }

    Roots roots() {
        return roots;
    }

    CacheBlocks cacheBlocks() {
        return cacheBlocks;
    }

    Embeds embeds() {
        return embeds;
    }

    RenderLogic logic() {
        return logic;
    }

    /** The request that is being answered; null in a build. */
    @Nullable
    Incoming incoming() {
        return incoming;
    }

    String render(String template) {
        return renderer.render(template, Map.of());
    }

    /** Whether a page's text is being shown at the page's own URL. */
    boolean isOwn(String key) {
        return cacheBlocks.isOwn(key);
    }

    /** The key of the page that the output is, or is about. */
    String subject() {
        return cacheBlocks.subject();
    }

    /** The link to one of the site's URLs. A feed is read elsewhere, so there it is absolute. */
    String link(String url) {
        BaseUrl base = site.ask(Questions.BASE_URL);
        return isFeed() ? base.absolute(url) : base.link(url);
    }

    boolean isFeed() {
        return output.form() == Output.Form.FEED;
    }

    String absolute(String url) {
        return site.ask(Questions.BASE_URL).absolute(url);
    }

    @Nullable
    PageView page(@Nullable Page page) {
        return page == null ? null : new PageView(this, page.id());
    }

    PageList pages(Listing listing, String owner) {
        return new PageList(site, listing, owner, id -> new PageView(this, id));
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public boolean hasPermission(String name) {
        return name.equals(Author.PERMISSION) && site.isForAuthor();
    }

    @Override
    public Locale locale() {
        return site.ask(Questions.LANGUAGE);
    }

    @Override
    public ZoneId zone() {
        return site.ask(Questions.ZONE);
    }

    @Override
    public Optional<Filter> filter(String name) {
        return logic.interpreter().filter(name);
    }

    @Override
    public List<String> filterNames() {
        return logic.interpreter().filterNames();
    }

    @Override
    public Optional<Object> enumeration(String name) {
        return logic.interpreter().enumeration(name);
    }

    @Override
    public String currentUrl() {
        return incoming != null
                ? incoming.request().pathAndQuery()
                : site.ask(Questions.BASE_URL).link(cacheBlocks.currentUrl());
    }
}
