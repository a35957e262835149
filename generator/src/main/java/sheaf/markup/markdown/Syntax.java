package sheaf.markup.markdown;

import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/**
 * One feature of Markdown: what triggers it, how commonmark-java parses it, and how its nodes are written.
 *
 * <p>A {@link Dialect} makes new instances for each page, so a syntax may keep state about its page in fields. A passage
 * may be parsed more than once but is written only once, so warnings belong in {@link #prepare} and {@link #write}.
 */
public interface Syntax {
    /**
     * Strings of which a file must contain at least one for this syntax to be used on it. Each includes ASCII
     * punctuation. A syntax with no triggers is used on every file.
     */
    List<String> triggers();

    /** Whether a file that has a trigger needs this syntax. It is for one that a setting turns on, or whose triggers are common. */
    default boolean appliesTo(MarkupSource source) {
        return true;
    }

    /**
     * Adds block parsers, inline parsers, delimiter processors, link processors or post-processors to the parser of a
     * passage. A syntax that asks where its nodes are also calls {@link Nodes#keepPositions}.
     */
    default void extend(Parser.Builder parser, Passage passage) {}

    /** Whether it parses blocks of HTML. It is then left out of the search for code, which reads those as Markdown. */
    default boolean parsesHtmlBlocks() {
        return false;
    }

    /** Inspects or changes a passage's tree, just before it is written. */
    default void prepare(Node root, MarkdownWriter out) {}

    /**
     * Writes a node with its children, if it belongs to this syntax.
     *
     * @return false to leave the node to the syntaxes that follow in the dialect
     */
    default boolean write(Node node, MarkdownWriter out) {
        return false;
    }
}
