package sheaf.markup.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import sheaf.markup.source.Chars;

/** Takes the {@code ^name} marks out of a Markdown tree, and tells which block each one names. */
final class BlockIds {
    private final String source;
    private final Map<Node, String> ids = new HashMap<>();

    private BlockIds(String source) {
        this.source = source;
    }

    /** The ids, with their carets, of the blocks in a tree that was parsed from the source. */
    static Map<Node, String> take(Node root, String source) {
        var found = new BlockIds(source);
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Paragraph || node instanceof Heading) {
                found.take(node);
            } else if (node instanceof TableBlock) {
                found.takeFromLastRow(node);
            }
        }
        return found.ids;
    }

    private void take(Node block) {
        if (!(block.getLastChild() instanceof Text last)) {
            return;
        }
        String text = last.getLiteral();
        int caret = text.lastIndexOf('^');
        if (!isId(text, caret) || (caret > 0 && !Chars.isSpace(text.charAt(caret - 1)))) {
            return;
        }
        String id = text.substring(caret);
        Node before = last.getPrevious();
        if (caret > 0) {
            last.setLiteral(text.substring(0, caret).stripTrailing());
            ids.put(isFirstOfItem(block) ? block.getParent() : block, id);
        } else if (Nodes.isLineBreak(before)) {
            ids.put(namedFromOwnLine(block, last), id);
            before.unlink();
            last.unlink();
        } else if (before == null && block instanceof Paragraph && block.getPrevious() != null) {
            ids.put(block.getPrevious(), id);
            block.unlink();
        }
    }

    /** A mark on a line of its own names the quote that it ends, or if it is not indented, the whole list. */
    private Node namedFromOwnLine(Node block, Text mark) {
        List<SourceSpan> spans = mark.getSourceSpans();
        boolean unindented = !spans.isEmpty() && Chars.at(source, spans.get(0).getInputIndex() - 1) == '\n';
        Node named = isFirstOfItem(block) ? block.getParent() : block;
        for (Node node = block; node.getParent() != null && node.getNext() == null; node = node.getParent()) {
            Node parent = node.getParent();
            if (parent instanceof BlockQuote && !unindented) {
                return parent;
            }
            if (unindented && (parent instanceof BlockQuote || parent instanceof ListBlock)) {
                named = parent;
            }
        }
        return named;
    }

    /** A line straight after a table is read as one more row. */
    private void takeFromLastRow(Node table) {
        Node row = table.getLastChild().getLastChild();
        if (row.getFirstChild() instanceof TableCell cell && !cell.isHeader()) {
            String text = Nodes.text(row);
            if (isId(text, 0) && Nodes.text(cell).equals(text)) {
                ids.put(table, text);
                row.unlink();
            }
        }
    }

    private static boolean isFirstOfItem(Node block) {
        return block instanceof Paragraph
                && block.getParent() instanceof ListItem item
                && (MarkdownBlocks.isTight(item) || !(block.getPrevious() instanceof Block));
    }

    private static boolean isId(String text, int caret) {
        return Chars.at(text, caret) == '^'
                && caret + 1 < text.length()
                && Chars.skipName(text, caret + 1) == text.length();
    }
}
