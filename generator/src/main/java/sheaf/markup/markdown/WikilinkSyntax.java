package sheaf.markup.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import sheaf.markup.html.Wikilink;
import sheaf.markup.source.Chars;

/**
 * Wikilinks in Markdown. The library keeps brackets and a table's bars to itself, so those of each wikilink are swapped
 * for control characters, which no {@link MarkupSource} holds, before parsing. Whatever turns out to be code gets them back
 * afterwards.
 */
final class WikilinkSyntax implements InlineContentParserFactory {
    private static final char BRACKET = '\u0001';
    private static final char BANG = '\u0002';
    private static final char BAR = '\u0003';

    /** A wikilink in the tree. */
    static final class Found extends CustomNode {
        private final Wikilink wikilink;

        private Found(Wikilink wikilink) {
            this.wikilink = wikilink;
        }

        Wikilink wikilink() {
            return wikilink;
        }
    }

    /** The text, of the same length, with its wikilinks marked. */
    static String mark(String text) {
        char[] marked = text.toCharArray();
        for (int start = text.indexOf("[["); start >= 0; start = text.indexOf("[[", start + 1)) {
            int end = Wikilink.end(text, start);
            if (end < 0 || Chars.at(text, start - 1) == '\\' || isTextOfLink(text, end)) {
                continue;
            }
            if (Chars.at(text, start - 1) == '!' && Chars.at(text, start - 2) != '\\') {
                marked[start - 1] = BANG;
            } else {
                marked[start] = BRACKET;
            }
            for (int i = start; i < end; i++) {
                if (marked[i] == '|' && marked[i - 1] != '\\') {
                    marked[i] = BAR;
                }
            }
        }
        return new String(marked);
    }

    /** Undoes the marks that did not become wikilinks. */
    static void unmark(Node root) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Text text) {
                text.setLiteral(unmark(text.getLiteral()));
            } else if (node instanceof Code code) {
                code.setLiteral(unmark(code.getLiteral()));
            } else if (node instanceof FencedCodeBlock code) {
                code.setLiteral(unmark(code.getLiteral()));
                code.setInfo(unmark(code.getInfo()));
            } else if (node instanceof IndentedCodeBlock code) {
                code.setLiteral(unmark(code.getLiteral()));
            } else if (node instanceof HtmlBlock html) {
                html.setLiteral(unmark(html.getLiteral()));
            } else if (node instanceof HtmlInline html) {
                html.setLiteral(unmark(html.getLiteral()));
            } else if (node instanceof org.commonmark.node.Link link) {
                link.setDestination(unmark(link.getDestination()));
                link.setTitle(unmark(requireNonNullElse(link.getTitle(), "")));
            } else if (node instanceof Image image) {
                image.setDestination(unmark(image.getDestination()));
                image.setTitle(unmark(requireNonNullElse(image.getTitle(), "")));
            }
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of(BRACKET, BANG);
    }

    @Override
    public InlineContentParser create() {
        return state -> {
            Scanner scanner = state.scanner();
            var start = scanner.position();
            if (scanner.find(']') < 0 || !scanner.next("]]")) {
                return ParsedInline.none();
            }
            String typed = unmark(scanner.getSource(start, scanner.position()).getContent());
            return ParsedInline.of(new Found(Wikilink.of(typed)), scanner.position());
        };
    }

    /** As in {@code [[1]](url)} and {@code [[1]][source]}, where the inner brackets are meant to be seen. */
    private static boolean isTextOfLink(String text, int end) {
        char next = Chars.at(text, end);
        return next == '(' || (next == '[' && "[^".indexOf(Chars.at(text, end + 1)) < 0);
    }

    private static String unmark(String text) {
        return text.replace(BRACKET, '[').replace(BANG, '!').replace(BAR, '|');
    }
}
