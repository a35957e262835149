package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.commonmark.node.CustomNode;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.Wikilink;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/**
 * Wikilinks, such as {@code [[Page|text]]} and {@code ![[Page]]}.
 *
 * <p>The library parses brackets itself, and offers only the inner pair to a link processor. So the processor makes the
 * node and empties the outer opening bracket, and a post-processor removes the closing brackets that are left as text.
 */
final class WikilinkSyntax implements Syntax, LinkProcessor {
    /** How far past a wikilink the end of a link around it is looked for. */
    private static final int LONGEST_LINK_TEXT = 1_000;

    private static final class Found extends CustomNode implements Nodes.Labelled {
        private final Wikilink wikilink;

        /** The node of the wikilink's first character, which tells its position. */
        private final Node start;

        /** The brackets that the parser leaves at the start of the next text. */
        private final String leftOver;

        Found(Wikilink wikilink, Node start, String leftOver) {
            this.wikilink = wikilink;
            this.start = start;
            this.leftOver = leftOver;
        }

        @Override
        public String label() {
            return wikilink.label();
        }
    }

    static boolean isEmbed(@Nullable Node node) {
        return node instanceof Found found && found.wikilink.embeds();
    }

    @Override
    public List<String> triggers() {
        return List.of("[[");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.linkProcessor(this).postProcessor(WikilinkSyntax::removeBrackets);
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Found found) {
            out.fragment().wikilink(found.wikilink, out.position(found.start));
            return true;
        }
        return false;
    }

    /** Where the wikilink whose brackets are at an offset in a line ends, or -1 if there is none. */
    static int end(String line, int start) {
        int end = Wikilink.end(line, start);
        boolean escaped = Chars.at(line, start - 1) == '\\';
        return end < 0 || escaped || isBeforeTarget(Chars.at(line, end), Chars.at(line, end + 1)) ? -1 : end;
    }

    @Override
    public @Nullable LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
        Text outer = typed(info.openingBracket().getPrevious(), "[");
        if (outer == null) {
            return LinkResult.none();
        }
        String name = info.text(scanner);
        String typed = "[[" + name + "]]";
        scanner.setPosition(info.afterTextBracket());
        if (Wikilink.end(typed, 0) != typed.length() || !scanner.next(']') || isBeforeTarget(scanner)) {
            return LinkResult.none();
        }
        Text bang = typed(outer.getPrevious(), "!");
        Wikilink wikilink = Wikilink.of(bang == null ? typed : "!" + typed);
        Node start = requireNonNullElse(bang, outer);
        emptyOpening(outer, bang);
        if (!isInLinkText(scanner) || context.getDefinition(LinkReferenceDefinition.class, name) != null) {
            return LinkResult.replaceWith(new Found(wikilink, start, "]"), info.afterTextBracket());
        }
        // Any result would make the library drop the link around this one, so the tree is changed directly.
        emptyFrom(info.openingBracket());
        outer.getParent().appendChild(new Found(wikilink, start, "]]"));
        return LinkResult.none();
    }

    /** The node, if it is the given character typed with no backslash and not as an entity. */
    private static @Nullable Text typed(@Nullable Node node, String character) {
        return node instanceof Text text
                        && text.getLiteral().equals(character)
                        && !text.getSourceSpans().isEmpty()
                        && text.getSourceSpans().get(0).getLength() == 1
                ? text
                : null;
    }

    private static void emptyOpening(Text outer, @Nullable Text bang) {
        outer.setLiteral("");
        if (bang != null) {
            bang.setLiteral("");
        }
        Text caret = typed(outer.getPrevious(), "^");
        if (caret != null) {
            // Left where it is, the caret would make an inline footnote of the outer brackets.
            caret.setLiteral("");
            outer.setLiteral("^");
        }
    }

    /** Texts are emptied and not unlinked, because the parser still refers to those that are delimiters. */
    private static void emptyFrom(Node first) {
        Node node = first;
        while (node != null) {
            Node next = node.getNext();
            if (node instanceof Text text) {
                text.setLiteral("");
            } else {
                node.unlink();
            }
            node = next;
        }
    }

    private static boolean isBeforeTarget(Scanner scanner) {
        var start = scanner.position();
        char next = scanner.peek();
        scanner.next();
        char second = scanner.peek();
        scanner.setPosition(start);
        return isBeforeTarget(next, second);
    }

    /** As in {@code [[1]](url)} and {@code [[1]][source]}, which are ordinary links whose text is in brackets. */
    private static boolean isBeforeTarget(char next, char second) {
        return next == '(' || (next == '[' && second != '[' && second != '^');
    }

    /** Whether a bracket that was opened before the scanner's position closes after it, with a link's target next. */
    private static boolean isInLinkText(Scanner scanner) {
        int depth = 0;
        for (int i = 0; i < LONGEST_LINK_TEXT && depth >= 0 && scanner.hasNext(); i++) {
            char c = scanner.peek();
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            scanner.next();
        }
        return depth < 0 && (scanner.peek() == '(' || scanner.peek() == '[');
    }

    private static Node removeBrackets(Node root) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Text text && text.getLiteral().isEmpty()) {
                text.unlink();
            } else if (node instanceof Found found
                    && found.getNext() instanceof Text next
                    && next.getLiteral().startsWith(found.leftOver)) {
                next.setLiteral(next.getLiteral().substring(found.leftOver.length()));
            }
        }
        return root;
    }
}
