package sheaf.markup.markdown.syntax;

import java.util.BitSet;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.markdown.CodeElements;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** Other generators' shortcodes, which stay as text. The first one outside code on a page gets a warning. */
final class ShortcodeSyntax implements Syntax {
    private boolean warned;

    @Override
    public List<String> triggers() {
        return List.of("{{", "{%");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
    }

    @Override
    public void prepare(Node root, MarkdownWriter out) {
        Passage passage = out.passage();
        int start = warned ? -1 : firstShortcode(root, passage.text());
        if (start >= 0) {
            warned = true;
            passage.source()
                    .report(Diagnostic.warning(
                                    passage.position(start),
                                    "another generator's shortcode is shown as text",
                                    "Sheaf does not run pages as templates. Replace it with Markdown, HTML or a chunk.")
                            .withKind(Diagnostic.Kind.FOREIGN_SHORTCODE));
        }
    }

    private static int firstShortcode(Node root, String text) {
        BitSet code = Nodes.code(root, text);
        var elements = new CodeElements(text);
        int i = code.nextClearBit(0);
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == '{' && isShortcode(text, i)) {
                return i;
            }
            int next = c == '\\' ? i + 2 : c == '<' ? Math.max(i + 1, elements.end(i)) : i + 1;
            i = code.nextClearBit(next);
        }
        return -1;
    }

    /** Hugo's shortcodes, Liquid's tags and its usual variables, and Zola's calls. */
    private static boolean isShortcode(String text, int start) {
        if (text.startsWith("{%", start) || text.startsWith("{{<", start) || text.startsWith("{{%", start)) {
            return true;
        }
        if (!text.startsWith("{{", start)) {
            return false;
        }
        int name = Chars.skipSpace(text, start + 2, text.length());
        int nameEnd = Chars.skipName(text, name);
        return (nameEnd > name && Chars.at(text, nameEnd) == '(')
                || text.startsWith("site.", name)
                || text.startsWith("page.", name);
    }
}
