package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.markup.html.RawHtml;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** The author's own HTML, as blocks and within a line. */
final class HtmlSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("<");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof HtmlBlock block) {
            copy(block, block.getLiteral(), out);
            out.html().newline();
        } else if (node instanceof HtmlInline tag) {
            copy(tag, tag.getLiteral(), out);
        } else {
            return false;
        }
        return true;
    }

    private static void copy(Node node, String html, MarkdownWriter out) {
        RawHtml.write(html, Nodes.positions(node, html, out.passage()), out.fragment());
    }
}
