package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** A {@code ^name} at the end of a block or after it, which gives the block an id that links can lead to. */
final class BlockIdSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("^");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
    }

    @Override
    public void prepare(Node root, MarkdownWriter out) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Paragraph || node instanceof Heading) {
                take(node, out);
            } else if (node instanceof TableBlock) {
                takeFromLastRow(node, out);
            }
        }
    }

    private static void take(Node block, MarkdownWriter out) {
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
        if (caret > 0 || before instanceof Image || WikilinkSyntax.isEmbed(before)) {
            last.setLiteral(text.substring(0, caret).stripTrailing());
            out.setBlockId(isFirstOfItem(block) ? block.getParent() : block, id);
        } else if (Nodes.isLineBreak(before)) {
            out.setBlockId(namedFromOwnLine(block, last, out.passage().text()), id);
            before.unlink();
            last.unlink();
        } else if (before == null && block instanceof Paragraph && block.getPrevious() != null) {
            out.setBlockId(block.getPrevious(), id);
            block.unlink();
        }
    }

    /** A mark on a line of its own names the quote that it ends, or if it is not indented, the whole list. */
    private static Node namedFromOwnLine(Node block, Text mark, String source) {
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

    /** The parser takes an id on the line right after a table for one more row. */
    private static void takeFromLastRow(Node table, MarkdownWriter out) {
        Node part = table.getLastChild();
        while (part instanceof TableRows.Overfull) {
            part = part.getPrevious();
        }
        Node row = part.getLastChild();
        if (row.getFirstChild() instanceof TableCell cell && !cell.isHeader()) {
            String text = Nodes.text(row);
            if (isId(text, 0) && Nodes.text(cell).equals(text)) {
                out.setBlockId(table, text);
                row.unlink();
            }
        }
    }

    private static boolean isFirstOfItem(Node block) {
        return block instanceof Paragraph
                && block.getParent() instanceof ListItem item
                && (Nodes.isTightItem(item) || !(block.getPrevious() instanceof Block));
    }

    private static boolean isId(String text, int caret) {
        return Chars.at(text, caret) == '^'
                && caret + 1 < text.length()
                && Chars.skipName(text, caret + 1) == text.length();
    }
}
