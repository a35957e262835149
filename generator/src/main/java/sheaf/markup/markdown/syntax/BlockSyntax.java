package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.List;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;

/** CommonMark's paragraphs, quotes, lists and rules. */
final class BlockSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Paragraph) {
            writeParagraph(node, out);
        } else if (node instanceof ListItem) {
            OpenElement item = out.html().open("li", out.attributeText(node));
            out.writeChildren(node);
            out.closeBlock(item, node);
        } else if (node instanceof BulletList) {
            out.writeContainer("ul", "", node);
        } else if (node instanceof OrderedList list) {
            int start = requireNonNullElse(list.getMarkerStartNumber(), 1);
            out.writeContainer("ol", start == 1 ? "" : attribute("start", Integer.toString(start)), list);
        } else if (node instanceof BlockQuote) {
            out.writeContainer("blockquote", "", node);
        } else if (node instanceof ThematicBreak) {
            out.html().empty("hr", "");
            out.html().newline();
        } else {
            return false;
        }
        return true;
    }

    private static void writeParagraph(Node paragraph, MarkdownWriter out) {
        if (Nodes.isTightItem(paragraph.getParent())) {
            out.writeChildren(paragraph);
            if (paragraph.getNext() != null) {
                out.html().newline();
            }
        } else {
            OpenElement element = out.html().openLazily("p", out.attributeText(paragraph));
            out.writeChildren(paragraph);
            out.closeBlock(element, paragraph);
        }
    }
}
