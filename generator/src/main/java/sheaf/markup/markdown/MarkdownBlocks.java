package sheaf.markup.markdown;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.Locale;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.RawHtml;
import sheaf.markup.source.Passage;

/** Writes the blocks of a Markdown tree. */
final class MarkdownBlocks extends AbstractVisitor {

    private final Passage passage;
    private final FragmentBuilder out;
    private final HtmlWriter html;
    private final MarkdownInlines inlines;
    private final Map<Node, String> blockIds;

    MarkdownBlocks(Passage passage, Map<Node, String> blockIds, Footnotes footnotes, FragmentBuilder out) {
        this.blockIds = blockIds;
        this.passage = passage;
        this.out = out;
        html = out.html();
        inlines = new MarkdownInlines(passage, footnotes, out);
    }

    /** Writes the children of a node. */
    void write(Node root) {
        visitChildren(root);
    }

    /** Whether the item's paragraphs are written without tags. */
    static boolean isTight(ListItem item) {
        return item.getParent() instanceof ListBlock list && list.isTight();
    }

    @Override
    public void visit(Paragraph paragraph) {
        if (paragraph.getParent() instanceof ListItem item && isTight(item)) {
            writeLine(paragraph);
            if (paragraph.getNext() != null) {
                html.newline();
            }
        } else {
            OpenElement element = html.openLazily("p", "");
            writeLine(paragraph);
            end(element, paragraph);
        }
    }

    @Override
    public void visit(Heading heading) {
        OpenElement element = html.open("h" + heading.getLevel());
        out.heading(element, takeTypedId(heading));
        String blockId = blockIds.get(heading);
        if (blockId != null) {
            OpenElement holder = html.open("span");
            out.anchor(Anchor.Kind.BLOCK, holder, element, out.claimId(blockId));
            html.close(holder);
        }
        inlines.writeChildren(heading);
        html.close(element);
        html.newline();
    }

    @Override
    public void visit(BlockQuote quote) {
        Callout callout = Callout.take(quote);
        if (callout == null) {
            container("blockquote", "", quote);
            return;
        }
        boolean folds = callout.fold() != Callout.Fold.NONE;
        Map<String, String> arguments =
                folds ? Map.of("fold", callout.fold() == Callout.Fold.OPEN ? "open" : "shut") : Map.of();
        Position position = Nodes.position(quote, passage);
        OpenElement box = out.openComponent(
                new Gap.Component(Gap.Component.Kind.CALLOUT, callout.type(), arguments),
                folds ? "details" : "div",
                position);
        OpenElement title = out.openTitle(folds ? "summary" : "p", position);
        inlines.writeChildren(callout.title());
        html.close(title);
        html.newline();
        visitChildren(quote);
        end(box, quote);
    }

    @Override
    public void visit(BulletList list) {
        container("ul", "", list);
    }

    @Override
    public void visit(OrderedList list) {
        int start = requireNonNullElse(list.getMarkerStartNumber(), 1);
        container("ol", start == 1 ? "" : attribute("start", Integer.toString(start)), list);
    }

    @Override
    public void visit(ListItem item) {
        boolean task = item.getFirstChild() instanceof TaskListItemMarker;
        OpenElement element = html.open("li", task ? attribute("class", "task") : "");
        visitChildren(item);
        end(element, item);
    }

    @Override
    public void visit(FencedCodeBlock code) {
        code(code, code.getLiteral(), language(code.getInfo()));
    }

    @Override
    public void visit(IndentedCodeBlock code) {
        code(code, code.getLiteral(), "");
    }

    @Override
    public void visit(ThematicBreak rule) {
        html.empty("hr", "");
        html.newline();
    }

    @Override
    public void visit(HtmlBlock block) {
        RawHtml.write(block.getLiteral(), Nodes.positions(block, block.getLiteral(), passage), out);
        html.newline();
    }

    /** The other custom block is a footnote's definition, which is written with the footnotes. */
    @Override
    public void visit(CustomBlock block) {
        if (block instanceof TableBlock) {
            container("table", "", block);
        }
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof TableCell cell) {
            TableCell.Alignment alignment = cell.getAlignment();
            String align =
                    alignment == null ? "" : attribute("align", alignment.name().toLowerCase(Locale.ROOT));
            OpenElement element = html.open(cell.isHeader() ? "th" : "td", align);
            inlines.writeChildren(cell);
            end(element, cell);
        } else if (node instanceof TableRow) {
            container("tr", "", node);
        } else if (node instanceof TableHead) {
            container("thead", "", node);
        } else if (node instanceof TableBody && node.getFirstChild() != null) {
            container("tbody", "", node);
        }
    }

    private void writeLine(Paragraph paragraph) {
        if (paragraph.getPrevious() instanceof TaskListItemMarker task) {
            String name = Nodes.text(paragraph).strip();
            html.empty(
                    "input",
                    " type=\"checkbox\" disabled"
                            + (task.isChecked() ? " checked" : "")
                            + attribute("aria-label", name.isEmpty() ? "☐" : name));
            html.text(" ");
        }
        inlines.writeChildren(paragraph);
    }

    private void container(String name, String attributes, Node node) {
        OpenElement element = html.open(name, attributes);
        html.newline();
        visitChildren(node);
        end(element, node);
    }

    private void code(Node block, String code, String language) {
        end(out.codeBlock(code, language), block);
    }

    private void end(OpenElement element, Node block) {
        String id = blockIds.get(block);
        if (id != null) {
            out.anchor(Anchor.Kind.BLOCK, element, element, out.claimId(id));
        }
        html.closeBlock(element);
    }

    /** The first word of a fence's information, as in {@code rust,ignore} and <code>go {linenos=true}</code>. */
    private static String language(String info) {
        int start = info.startsWith("{.") ? 2 : 0;
        int end = start;
        while (end < info.length() && " \t,{}:".indexOf(info.charAt(end)) < 0) {
            end++;
        }
        return info.substring(start, end);
    }

    /** Takes <code>{#id}</code> from the end of a heading. Classes after the id are dropped. */
    private static @Nullable String takeTypedId(Heading heading) {
        if (!(heading.getLastChild() instanceof Text last && last.getLiteral().endsWith("}"))) {
            return null;
        }
        String text = last.getLiteral();
        int brace = text.lastIndexOf("{#");
        if (brace < 0) {
            return null;
        }
        String inside = text.substring(brace + 2, text.length() - 1);
        String id = inside.indexOf(' ') < 0 ? inside : inside.substring(0, inside.indexOf(' '));
        if (id.isEmpty() || inside.indexOf('}') >= 0) {
            return null;
        }
        last.setLiteral(text.substring(0, brace).stripTrailing());
        return id;
    }
}
