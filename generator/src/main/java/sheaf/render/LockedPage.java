package sheaf.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.render.context.Maps;
import sheaf.render.context.PageRender;
import sheaf.render.fact.ProgramBundle;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.page.PageView;
import sheaf.render.page.SectionsView;
import sheaf.render.text.SectionView;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Notebook;
import sheaf.site.plan.Output;
import sheaf.site.seal.KeySalt;
import sheaf.template.TemplateEngine;

/** {@code page} in the form that asks for a passphrase. Of the private page it has the URL alone. */
record LockedPage(PageView empty, String url) implements Fields {
    /** The site's own scripts are left out, since they could read the passphrase as it is typed. */
    private static final List<String> SECTIONS = List.of("css", "mainlinks", "footer");

    private static final String TEMPLATE = "locked.html";

    /** Renders the form that stands at a private page's URL. It sees only what any public page sees. */
    static String render(TemplateEngine engine, Recorder site, Output.Rendered output) {
        PageId blank = PageRender.blankPage(site);
        var roots = new Roots(engine, site, new Output.Rendered(output.path(), Output.Form.PAGE, blank, 1));
        PageRender render = roots.render();
        roots.replacePage(new LockedPage(new PageView(render, blank), Urls.ofFile(output.path())));
        var keySalt = KeySalt.of(site.ask(Questions.NOTEBOOK, output.page().key()), site.ask(Questions.BASE_URL));
        site.need(ProgramBundle.NOTEBOOK.need());
        String code = render.link("/" + Notebook.FOLDER + "notebook/");
        Map<String, @Nullable Object> values = Maps.of(
                "url", render.link("/" + keySalt.folder()), "script", code + "unlock.js", "style", code + "style.css");
        return DrawingScripts.addTo(render.renderer().render(TEMPLATE, Map.of("lock", values)), render);
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "kind" -> "locked";
            case "title" -> text();
            case "url" -> empty.render().link(url);
            case "permalink" -> empty.render().absolute(url);
            case "sections" -> sections();
            default -> empty.field(name);
        };
    }

    @Override
    public List<String> names() {
        return empty.names();
    }

    @Override
    public String identity() {
        return "locked " + url;
    }

    @Override
    public String text() {
        return "";
    }

    private Map<String, Object> sections() {
        Map<String, Object> sections = new LinkedHashMap<>();
        for (String name : SECTIONS) {
            if (new SectionsView(empty).field(name) instanceof SectionView section) {
                sections.put(name, section);
            }
        }
        return sections;
    }
}
