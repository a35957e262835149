package sheaf.markup.markdown.syntax;

import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** The characters on each side of an inline node. Code counts as a backtick, and anything else but text as a space. */
final class Neighbours {
    private Neighbours() {}

    static int before(Node node) {
        Node last = node.getPrevious();
        while (last != null && last.getLastChild() != null) {
            last = last.getLastChild();
        }
        if (last instanceof Text text && !text.getLiteral().isEmpty()) {
            return text.getLiteral().codePointBefore(text.getLiteral().length());
        }
        return last instanceof Code ? '`' : ' ';
    }

    static int after(Node node) {
        Node first = node.getNext();
        while (first != null && first.getFirstChild() != null) {
            first = first.getFirstChild();
        }
        if (first instanceof Text text && !text.getLiteral().isEmpty()) {
            return text.getLiteral().codePointAt(0);
        }
        return first instanceof Code ? '`' : ' ';
    }
}
