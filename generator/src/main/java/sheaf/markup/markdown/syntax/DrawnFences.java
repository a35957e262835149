package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import sheaf.markup.source.MarkupOptions;

/** Recognises the fences whose text is drawn, and not shown as code. */
final class DrawnFences {
    private DrawnFences() {}

    /** The ways in which such a fence starts, and any other triggers. */
    static List<String> triggers(String language, String... others) {
        List<String> triggers = new ArrayList<>(List.of(others));
        for (String mark : List.of("`", "` ", "~", "~ ")) {
            triggers.add(mark + language);
        }
        return triggers;
    }

    /** A fence that is never closed stays code, and one for which the site has a template goes to that. */
    static boolean isIn(String language, FencedCodeBlock fence, MarkupOptions options) {
        return (fence.getInfo() + " ").startsWith(language + " ")
                && fence.getClosingFenceLength() != null
                && !options.fences().contains(language);
    }
}
