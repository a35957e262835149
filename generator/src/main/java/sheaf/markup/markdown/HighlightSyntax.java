package sheaf.markup.markdown;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/** Text between pairs of equals signs. */
final class HighlightSyntax implements DelimiterProcessor {
    private static final int SIGNS = 2;

    /** Highlighted text in the tree. */
    static final class Marked extends CustomNode {}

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
