package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.Prose;
import sheaf.text.Html;

/** The form in which a tag leaves the HTML that it has made. */
enum Target {
    HTML,
    TEXT;

    static Target of(@Nullable Expression clause, Rendering rendering) {
        if (clause == null) {
            return HTML;
        }
        String name = rendering.name(clause, "a target");
        return switch (name) {
            case "html" -> HTML;
            case "text" -> TEXT;
            default ->
                throw new SiteException(
                        clause.position(), "there is no target \"" + name + "\"", "Write \"html\" or \"text\".");
        };
    }

    /** Converts the output from an offset on. */
    void convert(int start, Rendering rendering) {
        if (this == TEXT) {
            Html.escape(words(rendering.cut(start), rendering), rendering.out);
        }
    }

    /** The plain text of HTML. Parsing it takes much time and memory, so each character costs a step. */
    static String words(String html, Rendering rendering) {
        rendering.budget.spend(html.length());
        return Prose.stripTags(html);
    }
}
