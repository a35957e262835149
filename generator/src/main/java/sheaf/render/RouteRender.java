package sheaf.render;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.logic.Frame;
import sheaf.logic.route.Reply;
import sheaf.logic.route.Router;
import sheaf.logic.route.ViewPages;
import sheaf.render.context.Incoming;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Recorder;
import sheaf.render.page.PageView;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.plan.Output;
import sheaf.template.TemplateEngine;

/** The answering of one request: its endpoint runs with all that a page's templates see. */
final class RouteRender implements ViewPages {
    private static final String PLAIN_TEMPLATE = "view.html";

    private final Incoming incoming;
    private final Output.Rendered output;
    private final Roots roots;
    private final PageRender render;
    private final boolean onPage;

    /** The page is the site's own at the request's URL, if it has one. */
    RouteRender(TemplateEngine engine, Recorder site, Incoming incoming, @Nullable Page page) {
        this.incoming = incoming;
        onPage = page != null;
        PageId id = page != null ? page.id() : PageRender.blankPage(site);
        output = new Output.Rendered("", Output.Form.PAGE, id, 1);
        roots = new Roots(engine, site, output, incoming);
        render = roots.render();
        if (!onPage) {
            roots.replacePage(plainPage(""));
        }
    }

    Reply answer(Router router) {
        Frame frame = render.logic().interpreter().frame(Map.of()).within(this);
        return router.answer(incoming.url(), incoming.request(), frame);
    }

    @Override
    public String render(String template, String title, Map<String, @Nullable Object> variables) {
        if (!onPage || (!template.isEmpty() && !title.isEmpty())) {
            roots.replacePage(plainPage(title));
        }
        String usual = onPage ? SiteRenderer.pageTemplate(render, output) : PLAIN_TEMPLATE;
        return DrawingScripts.addTo(render.logic().render(template.isEmpty() ? usual : template, variables), render);
    }

    private RoutePage plainPage(String title) {
        return new RoutePage(new PageView(render, PageRender.blankPage(render.site())), incoming.url(), title);
    }
}
