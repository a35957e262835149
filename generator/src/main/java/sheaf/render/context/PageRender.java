package sheaf.render.context;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.render.fact.Author;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.plan.Output;
import sheaf.site.settings.BaseUrl;
import sheaf.template.TemplateEngine;
import sheaf.template.host.TemplateHost;
import sheaf.template.runtime.Renderer;

/** The rendering of one output: what all its views share. It belongs to one thread. */
public final class PageRender implements Environment {
    private final Recorder site;
    private final Output.Rendered output;
    private final Budget budget = new Budget();
    private final CacheBlocks cacheBlocks;
    private final EmbedTotals embedTotals = new EmbedTotals();
    private final BiFunction<PageRender, String, TemplatePage> pages;
    private final RenderLogic logic = new RenderLogic(this);
    private final Renderer renderer;
    private final @Nullable Incoming incoming;
    private boolean showsLaterPage;

    /**
     * Starts an output.
     *
     * @param host makes what the template engine reads the site through
     * @param pages makes the view of the page with a key
     */
    public PageRender(
            TemplateEngine engine,
            Recorder site,
            Output.Rendered output,
            @Nullable Incoming incoming,
            Function<PageRender, TemplateHost> host,
            BiFunction<PageRender, String, TemplatePage> pages) {
        this.pages = pages;
        this.incoming = incoming;
        this.site = site;
        this.output = output;
        cacheBlocks = new CacheBlocks(site, output);

        renderer = engine.renderer(host.apply(this));
    }

    /** The generated page for missing URLs, which every site has. It has nothing but what all pages inherit. */
    public static PageId blankPage(Recorder site) {
        return PageId.generated(Urls.NOT_FOUND, site.ask(Questions.LANGUAGE));
    }

    public Recorder site() {
        return site;
    }

    public Renderer renderer() {
        return renderer;
    }

    public CacheBlocks cacheBlocks() {
        return cacheBlocks;
    }

    public EmbedTotals embedTotals() {
        return embedTotals;
    }

    public RenderLogic logic() {
        return logic;
    }

    /** The request that is being answered; null in a build. */
    public @Nullable Incoming incoming() {
        return incoming;
    }

    /** Renders a template with no variables but the roots. */
    public String template(String name) {
        return renderer.render(name, Map.of());
    }

    /** Whether a page's text is being shown at the page's own URL. */
    public boolean isOwn(String key) {
        return cacheBlocks.isOwn(key);
    }

    /** Notes that a template shows a later page of a list. A cache block that was reused would not note it, so none is. */
    public void noteLaterPage() {
        cacheBlocks.forbidReuse();
        showsLaterPage = true;
    }

    public boolean showsLaterPage() {
        return showsLaterPage;
    }

    /** The key of the page that the output is, or is about. */
    public String subject() {
        return cacheBlocks.subject();
    }

    /** The link to one of the site's URLs. A feed is read elsewhere, so there it is absolute. */
    public String link(String url) {
        BaseUrl base = site.ask(Questions.BASE_URL);
        return isFeed() ? base.absolute(url) : base.link(url);
    }

    public boolean isFeed() {
        return output.form() == Output.Form.FEED;
    }

    public String absolute(String url) {
        return site.ask(Questions.BASE_URL).absolute(url);
    }

    public TemplatePage page(String key) {
        return pages.apply(this, key);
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
    public void warn(Diagnostic warning) {
        site.warn(warning);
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
