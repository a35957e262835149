package sheaf.render.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Anchor;
import sheaf.site.include.Inclusion;

/**
 * How a source file's text is being shown.
 *
 * @param path the file that holds the text, from which its relative links lead
 * @param embedding the pages and parts that it is shown inside, outermost first
 * @param included the Markdown that is shown, if it comes from an include and so may lie in another file
 */
public record TextContext(
        String path,
        Manner manner,
        List<String> embedding,
        @Nullable Inclusion included) {
    public TextContext(String path, Manner manner, List<String> embedding) {
        this(path, manner, embedding, null);
    }

    /** Decides which ids the text keeps, since ids must stay unique on a page, and where its {@code #} links lead. */
    public enum Manner {
        /** At its own URL, with all its ids. */
        OWN,
        /** From a {@code _site} file. It keeps the ids that its author typed, which styles and scripts may need. */
        INHERITED,
        /** Made by a template from text that has no lines of its own to warn about. It keeps typed ids. */
        GENERATED,
        /** In a summary, an embed or a feed. It has no ids, and its {@code #} links lead to its own page. */
        QUOTED
    }

    /** The file whose lines the text's gaps name. */
    String file() {
        return included == null ? path : included.file();
    }

    boolean keeps(Anchor anchor) {
        return manner == Manner.OWN || (manner != Manner.QUOTED && anchor.kind() == Anchor.Kind.TYPED);
    }

    String identity() {
        return manner + " " + path + "\n" + String.join("\n", embedding);
    }
}
