package sheaf.template.tag.output;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.format.Prose;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.Rendering;

/** The form in which a tag leaves the HTML that it has made. */
enum OutputFormat {
    HTML,
    TEXT;

    static OutputFormat of(@Nullable Expression clause, Rendering rendering) {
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
            rendering.writeText(words(rendering.cut(start), rendering));
        }
    }

    /** The plain text of HTML. */
    static String words(String html, Rendering rendering) {
        rendering.budget.spend(Limits.STEPS_PER_PARSE + html.length());
        return Prose.stripTags(html);
    }
}
