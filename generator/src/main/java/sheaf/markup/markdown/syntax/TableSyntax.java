package sheaf.markup.markdown.syntax;

import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** GitHub's tables. */
final class TableSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("|");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.customBlockParserFactory((state, matched) -> TableRows.tryStart(state, matched, passage));
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof TableCell cell) {
            writeCell(cell, out);
        } else if (node instanceof TableRow) {
            out.writeContainer("tr", "", node);
        } else if (node instanceof TableHead) {
            out.writeContainer("thead", "", node);
        } else if (node instanceof TableBody) {
            if (node.getFirstChild() != null) {
                out.writeContainer("tbody", "", node);
            }
        } else if (node instanceof TableBlock) {
            out.writeContainer("table", "", node);
        } else if (node instanceof TableRows.Overfull) {
            out.passage()
                    .source()
                    .report(Diagnostic.notice(
                            out.position(node),
                            "this row has more cells than the table's header, so its last are not shown",
                            "Add a column to the header, or write a bar within a cell as \\|."));
        } else {
            return false;
        }
        return true;
    }

    private static void writeCell(TableCell cell, MarkdownWriter out) {
        TableCell.Alignment alignment = cell.getAlignment();
        String align =
                alignment == null ? "" : attribute("align", alignment.name().toLowerCase(Locale.ROOT));
        OpenElement element = out.html().open(cell.isHeader() ? "th" : "td", align);
        out.writeChildren(cell);
        out.closeBlock(element, cell);
    }
}
