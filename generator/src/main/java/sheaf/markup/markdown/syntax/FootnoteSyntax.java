package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.Footnotes;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** Footnotes, both {@code [^label]} with a definition and {@code ^[text]}. The page's {@link Footnotes} number them. */
final class FootnoteSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("[^", "^[");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.extensions(
                List.of(FootnotesExtension.builder().inlineFootnotes(true).build()));
    }

    @Override
    public void prepare(Node root, MarkdownWriter out) {
        out.footnotes().defineAll(root, out.passage());
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof FootnoteReference reference) {
            out.footnotes().refer(reference, out.passage(), out.fragment());
        } else if (node instanceof InlineFootnote note) {
            out.footnotes().refer(note, out.passage(), out.fragment());
        } else if (node instanceof Footnotes.Backlinks backlinks) {
            backlinks.write(out.fragment());
        } else {
            // A definition is written at the end of the section, and shows nothing where it stands.
            return node instanceof FootnoteDefinition;
        }
        return true;
    }
}
