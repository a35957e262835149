package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;

/** A line that is only {@code [more]}, which ends the summary. */
final class MoreSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("[m", "[M");
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Text text && text.getLiteral().equalsIgnoreCase("[more]") && isWholeLine(text)) {
            out.html().more();
            return true;
        }
        return false;
    }

    private static boolean isWholeLine(Node node) {
        return node.getParent() instanceof Paragraph
                && (node.getPrevious() == null || Nodes.isLineBreak(node.getPrevious()))
                && (node.getNext() == null || Nodes.isLineBreak(node.getNext()));
    }
}
