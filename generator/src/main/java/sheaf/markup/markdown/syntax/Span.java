package sheaf.markup.markdown.syntax;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;

/** Text between a pair of marks, which {@link TextSyntax} writes in an inline element. */
final class Span extends CustomNode {
    private final String element;

    private Span(String element) {
        this.element = element;
    }

    /** Moves what is between two siblings into a new span, which takes its place. */
    static void wrap(String element, Node opener, Node closer) {
        var span = new Span(element);
        for (Node node : Nodes.between(opener, closer)) {
            span.appendChild(node);
        }
        opener.insertAfter(span);
    }

    String element() {
        return element;
    }
}
