package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** Text between pairs of equals signs, as in {@code ==new==}. */
final class HighlightSyntax implements Syntax {
    private static final int SIGNS = 2;

    private static final class Marked extends CustomNode {}

    @Override
    public List<String> triggers() {
        return List.of("==");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customDelimiterProcessor(new Delimiters());
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Marked) {
            out.writeInline("mark", node);
            return true;
        }
        return false;
    }

    private static final class Delimiters implements DelimiterProcessor {
        @Override
        public char getOpeningCharacter() {
            return '=';
        }

        @Override
        public char getClosingCharacter() {
            return '=';
        }

        @Override
        public int getMinLength() {
            return SIGNS;
        }

        @Override
        public int process(DelimiterRun opening, DelimiterRun closing) {
            if (opening.length() != SIGNS || closing.length() != SIGNS) {
                return 0;
            }
            var marked = new Marked();
            for (Node node : org.commonmark.node.Nodes.between(opening.getOpener(), closing.getCloser())) {
                marked.appendChild(node);
            }
            opening.getOpener().insertAfter(marked);
            return SIGNS;
        }
    }
}
