package sheaf.render;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import sheaf.markup.source.Formula;
import sheaf.render.context.PageRender;
import sheaf.render.fact.ProgramBundle;
import sheaf.text.Html;

/**
 * Gives a page the scripts and styles for the formulas and diagrams that it shows. It goes by the finished HTML, so it
 * works in any theme, and whether they came from the page's own text, an embed, a summary or a cached block.
 */
final class DrawingScripts {
    /** How the attributes of both formulas and diagrams start, so that one pass over a page finds all. */
    private static final String START = "class=\"m";

    private DrawingScripts() {}

    static String addTo(String html, PageRender render) {
        Set<ProgramBundle> bundles = neededBy(html);
        if (bundles.isEmpty()) {
            return html;
        }
        var tags = new StringBuilder();
        for (ProgramBundle bundle : bundles) {
            render.site().need(bundle.need());
            tags.append(
                    switch (bundle) {
                        case FORMULA_STYLE -> style("formulas.css", render);
                        case FORMULAS -> script("formulas.js", render);
                        case DIAGRAMS -> style("diagrams.css", render) + script("diagrams.js", render);
                        default -> "";
                    });
        }
        int head = html.indexOf("</head>");
        return new StringBuilder(html)
                .insert(head < 0 ? html.length() : head, tags)
                .toString();
    }

    private static Set<ProgramBundle> neededBy(String html) {
        Set<ProgramBundle> bundles = EnumSet.noneOf(ProgramBundle.class);
        for (int at = html.indexOf(START); at >= 0; at = html.indexOf(START, at + 1)) {
            if (html.startsWith(Formula.IN_TEX, at)) {
                bundles.addAll(
                        List.of(ProgramBundle.FORMULA_STYLE, ProgramBundle.FORMULAS, ProgramBundle.LIBRARY_LOADER));
            } else if (html.startsWith(Formula.IN_MATHML, at)) {
                bundles.add(ProgramBundle.FORMULA_STYLE);
            } else if (html.startsWith("class=\"mermaid\">", at)) {
                bundles.addAll(List.of(ProgramBundle.DIAGRAMS, ProgramBundle.LIBRARY_LOADER));
            }
        }
        return bundles;
    }

    private static String style(String name, PageRender render) {
        return "<link rel=\"stylesheet\" href=\"" + url(name, render) + "\">\n";
    }

    private static String script(String name, PageRender render) {
        return "<script type=\"module\" src=\"" + url(name, render) + "\"></script>\n";
    }

    private static String url(String name, PageRender render) {
        return Html.escape(render.link("/" + ProgramBundle.DRAWING_FOLDER + name));
    }
}
