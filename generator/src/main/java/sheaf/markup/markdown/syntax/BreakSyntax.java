package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import sheaf.markup.fragment.Elements;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.MarkupSource;

/** Makes each line break within a paragraph break the line, on a site that sets {@code breaks}. */
final class BreakSyntax implements Syntax {
    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean appliesTo(MarkupSource source) {
        return source.options().breaks();
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof SoftLineBreak)) {
            return false;
        }
        // A line that ends in a typed <br> is broken already.
        if (node.getPrevious() instanceof HtmlInline tag
                && Elements.nameAt(tag.getLiteral(), 1).equals("br")) {
            return false;
        }
        out.write(new HardLineBreak());
        return true;
    }
}
