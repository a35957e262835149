package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** Text between tildes, as in {@code ~~old~~}. */
final class StrikethroughSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("~");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.extensions(List.of(StrikethroughExtension.create()));
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Strikethrough) {
            out.writeInline("del", node);
            return true;
        }
        return false;
    }
}
