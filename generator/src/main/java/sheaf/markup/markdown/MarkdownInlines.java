package sheaf.markup.markdown;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.ImageSides;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.RawHtml;
import sheaf.markup.source.Passage;

/** Writes the running text of a Markdown tree. */
final class MarkdownInlines extends AbstractVisitor {
    private final Passage passage;
    private final Footnotes footnotes;
    private final FragmentBuilder out;
    private final HtmlWriter html;

    MarkdownInlines(Passage passage, Footnotes footnotes, FragmentBuilder out) {
        this.passage = passage;
        this.footnotes = footnotes;
        this.out = out;
        html = out.html();
    }

    void writeChildren(Node parent) {
        visitChildren(parent);
    }

    @Override
    public void visit(Text text) {
        if (text.getLiteral().equalsIgnoreCase("[more]") && isWholeLine(text)) {
            html.more();
        } else {
            html.text(text.getLiteral());
        }
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        html.text("\n");
    }

    @Override
    public void visit(HardLineBreak lineBreak) {
        if (!html.isAtParagraphStart()) {
            html.lineBreak();
            html.newline();
        }
    }

    @Override
    public void visit(Code code) {
        OpenElement element = html.open("code");
        html.text(code.getLiteral());
        html.close(element);
    }

    @Override
    public void visit(Emphasis emphasis) {
        wrap("em", emphasis);
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        wrap("strong", emphasis);
    }

    @Override
    public void visit(org.commonmark.node.Link link) {
        if (html.isInside("a")) {
            visitChildren(link);
            return;
        }
        OpenElement element =
                out.openLink(link.getDestination(), title(link.getTitle()), Nodes.position(link, passage));
        visitChildren(link);
        html.close(element);
    }

    /** The description may end in a size, as in {@code ![a map|300x200](map.png)}. */
    @Override
    public void visit(Image image) {
        String text = Nodes.text(image);
        int bar = text.lastIndexOf('|');
        ImageSides sides = bar < 0 ? null : ImageSides.of(text.substring(bar + 1));
        out.image(
                image.getDestination(),
                sides == null ? text : text.substring(0, bar),
                requireNonNullElse(sides, ImageSides.NONE),
                title(image.getTitle()),
                Nodes.position(image, passage));
    }

    @Override
    public void visit(HtmlInline tag) {
        RawHtml.write(tag.getLiteral(), Nodes.positions(tag, tag.getLiteral(), passage), out);
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof WikilinkSyntax.Found found) {
            out.wikilink(found.wikilink(), Nodes.position(node, passage));
        } else if (node instanceof FootnoteReference reference) {
            footnotes.refer(reference, passage, out);
        } else if (node instanceof InlineFootnote note) {
            footnotes.refer(note, passage, out);
        } else if (node instanceof Footnotes.WaysBack ways) {
            ways.write(out);
        } else {
            wrap(node instanceof HighlightSyntax.Marked ? "mark" : "del", node);
        }
    }

    private void wrap(String name, Node node) {
        OpenElement element = html.openLazily(name, "");
        visitChildren(node);
        html.close(element);
    }

    private static boolean isWholeLine(Node node) {
        return node.getParent() instanceof Paragraph
                && (node.getPrevious() == null || Nodes.isLineBreak(node.getPrevious()))
                && (node.getNext() == null || Nodes.isLineBreak(node.getNext()));
    }

    private static String title(@Nullable String title) {
        return title == null || title.isEmpty() ? "" : attribute("title", title);
    }
}
