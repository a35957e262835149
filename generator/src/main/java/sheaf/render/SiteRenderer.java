package sheaf.render;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.logic.Interpreter;
import sheaf.logic.Library;
import sheaf.logic.host.LogicConsole;
import sheaf.logic.route.Reply;
import sheaf.logic.route.Router;
import sheaf.render.context.Incoming;
import sheaf.render.context.PageRender;
import sheaf.render.context.RenderLogic;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.Snapshot;
import sheaf.render.page.PageView;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.comment.Inbox;
import sheaf.site.plan.Output;
import sheaf.template.TemplateEngine;
import sheaf.text.Slugs;

/** Makes the text of an output, by picking its template and what that is given. Threads may share it. */
public final class SiteRenderer {
    private final TemplateEngine engine = new TemplateEngine();

    /** Throws {@link SiteException} if a template fails. */
    public String render(Output.Rendered output, Recorder site) {
        PageRender render = new Roots(engine, site, output).render();
        return switch (output.form()) {
            case PAGE -> page(render, output);
            case LOCKED -> LockedPage.render(engine, site, output);
            case REDIRECT -> render.template("redirect.html");
            case FEED -> legalXml(render.template("feed.xml"));
            case SITEMAP -> legalXml(render.template("sitemap.xml"));
            case SITEMAP_INDEX -> legalXml(render.template("sitemap-index.xml"));
            case ROBOTS -> render.template("robots.txt");
        };
    }

    /** A page as another template than its own shows it. */
    public String renderAs(String key, String template, Recorder site) {
        String file = Urls.file(site.ask(Questions.URL, key));
        var output = new Output.Rendered(file, Output.Form.PAGE, site.ask(Questions.ID, key), 1);
        return new Roots(engine, site, output).render().template(template);
    }

    /** A template as the page at a URL where the site has none. */
    public String renderAt(
            String url, String title, String template, Map<String, @Nullable Object> variables, Recorder site) {
        PageId blank = PageRender.blankPage(site);
        var roots = new Roots(engine, site, new Output.Rendered("", Output.Form.PAGE, blank, 1));
        PageRender render = roots.render();
        roots.replacePage(new RoutePage(new PageView(render, blank), url, title));
        return render.logic().render(template, variables);
    }

    /** What an expression would see on the home page. */
    public Scope scope(Recorder site) {
        return home(site);
    }

    /** Runs a script's logic, in the place of the site's, with what the home page sees. */
    public Interpreter interpreter(Recorder site, Library library, LogicConsole console) {
        RenderLogic logic = home(site).render().logic();
        logic.useScript(library, console);
        return logic.interpreter();
    }

    /** A later page of a list whose template shows no list would repeat the first, so it redirects there. */
    private String page(PageRender render, Output.Rendered output) {
        String html = render.template(pageTemplate(render, output));
        return output.number() == 1 || render.showsLaterPage()
                ? DrawingScripts.addTo(html, render)
                : render(new Output.Rendered(output.path(), Output.Form.REDIRECT, output.page(), 1), render.site());
    }

    private Roots home(Recorder site) {
        var home = new Output.Rendered(
                "index.html", Output.Form.PAGE, site.ask(Questions.HOME).id(), 1);
        return new Roots(engine, site, home);
    }

    /** What the site answers to a request. Throws {@link SiteException} if logic or a template fails. */
    public Reply answer(Incoming incoming, Snapshot snapshot, Recorder site) {
        Inbox inbox = incoming.inbox();
        if (inbox != null) {
            return new CommentSubmission(engine, site, incoming, inbox).answer(snapshot);
        }
        return new RouteRender(engine, site, incoming, snapshot.catalog().at(Slugs.composed(incoming.url())))
                .answer(new Router(snapshot.resources().logic().routes()));
    }

    static String pageTemplate(PageRender render, Output.Rendered output) {
        Recorder site = render.site();
        PageId page = output.page();
        Page.Kind kind = site.ask(Questions.KIND, page.key());
        boolean article = kind == Page.Kind.PAGE || kind == Page.Kind.POST;
        String usual = article && output.number() > 1 ? Page.Kind.FOLDER.template() : kind.template();
        Object named = page.isGenerated() ? null : site.find(Questions.VARIABLE, page.key(), "template");
        if (Missing.isAbsent(named) || render.renderer().exists(Values.text(named))) {
            return Missing.isAbsent(named) ? usual : Values.text(named);
        }
        site.warn(Diagnostic.warning(
                        new Position(page.key(), site.ask(Questions.TEMPLATE_LINE, page.key()), 0),
                        "there is no template \"" + Values.text(named) + "\", so the usual one is used",
                        Spelling.suggest(
                                Values.text(named),
                                site.ask(Questions.TEMPLATE_PATHS),
                                "Add it to templates/, or remove this line."))
                .withKind(Diagnostic.Kind.MISSING_TEMPLATE));
        return usual;
    }

    /** XML allows most control characters in no form, not even escaped. */
    private static String legalXml(String text) {
        var legal = new StringBuilder();
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\n' && c != '\t' && c != '\r') || c >= 0xFFFE) {
                legal.append(text, from, i);
                from = i + 1;
            }
        }
        return from == 0 ? text : legal.append(text, from, text.length()).toString();
    }
}
