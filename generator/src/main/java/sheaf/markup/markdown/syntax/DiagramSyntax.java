package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;

/** A fence whose language is {@code mermaid}, which the browser draws. */
final class DiagramSyntax implements Syntax {
    private static final String LANGUAGE = "mermaid";

    @Override
    public List<String> triggers() {
        return DrawnFences.triggers(LANGUAGE);
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof FencedCodeBlock fence)
                || !DrawnFences.isIn(LANGUAGE, fence, out.passage().source().options())) {
            return false;
        }
        OpenElement element = out.html().open("pre", FragmentBuilder.attribute("class", LANGUAGE));
        out.html().text(fence.getLiteral());
        out.closeBlock(element, fence);
        return true;
    }
}
