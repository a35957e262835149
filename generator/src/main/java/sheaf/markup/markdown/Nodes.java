package sheaf.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.source.Passage;

/** Questions about a Markdown tree. */
final class Nodes {
    private Nodes() {}

    /** Every node below the given one, in the order of the source. */
    static List<Node> descendants(Node root) {
        List<Node> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    /** The words within a node, for an attribute. */
    static String text(Node parent) {
        var text = new StringBuilder();
        for (Node node : descendants(parent)) {
            if (node instanceof Text words) {
                text.append(words.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof WikilinkSyntax.Found found) {
                text.append(found.wikilink().label());
            } else if (isLineBreak(node)) {
                text.append(' ');
            }
        }
        return text.toString();
    }

    static boolean isLineBreak(@Nullable Node node) {
        return node instanceof SoftLineBreak || node instanceof HardLineBreak;
    }

    /** Where a node starts in the file. */
    static Position position(Node node, Passage passage) {
        List<SourceSpan> spans = node.getSourceSpans();
        return passage.position(spans.isEmpty() ? 0 : spans.get(0).getInputIndex());
    }

    /** Places in the file each offset into a node's text, whose lines have lost the marks of quotes and lists. */
    static IntFunction<Position> positions(Node node, String text, Passage passage) {
        return new IntFunction<>() {
            private final List<SourceSpan> spans = node.getSourceSpans();
            private int line;
            private int lineStart;
            private int lineEnd = text.indexOf('\n');

            /** Offsets are asked for in order, so each line is passed once. */
            @Override
            public Position apply(int offset) {
                while (lineEnd >= 0 && lineEnd < offset) {
                    // Empty lines have no span.
                    line += lineEnd > lineStart ? 1 : 0;
                    lineStart = lineEnd + 1;
                    lineEnd = text.indexOf('\n', lineStart);
                }
                return line < spans.size()
                        ? passage.position(spans.get(line).getInputIndex() + offset - lineStart)
                        : position(node, passage);
            }
        };
    }

    private static void collect(Node parent, List<Node> nodes) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            nodes.add(node);
            collect(node, nodes);
        }
    }
}
