package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;

/** CommonMark's text, emphasis and line breaks, and the spans that other syntaxes make. */
final class TextSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        HtmlWriter html = out.html();
        if (node instanceof Text text) {
            html.text(text.getLiteral());
        } else if (node instanceof SoftLineBreak) {
            if (!Cjk.joins(Neighbours.before(node), Neighbours.after(node))) {
                html.text("\n");
            }
        } else if (node instanceof HardLineBreak) {
            if (!html.isAtParagraphStart()) {
                html.lineBreak();
                html.newline();
            }
        } else if (node instanceof Emphasis) {
            out.writeInline("em", node);
        } else if (node instanceof StrongEmphasis) {
            out.writeInline("strong", node);
        } else if (node instanceof Span span) {
            out.writeInline(span.element(), node);
        } else {
            return false;
        }
        return true;
    }
}
