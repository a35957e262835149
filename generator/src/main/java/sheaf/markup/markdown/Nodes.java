package sheaf.markup.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.source.Passage;

/** Questions about a Markdown tree. */
public final class Nodes {
    /** A node without children that still has words, which {@link #text} should include. */
    public interface Labelled {
        String label();
    }

    /** How far a line is indented from which on it is code. */
    public static final int CODE_INDENT = 4;

    private Nodes() {}

    /** What the open blocks have left of the line that is being parsed, without the space around it. */
    public static String restOfLine(ParserState state) {
        CharSequence line = state.getLine().getContent();
        return line.subSequence(state.getNextNonSpaceIndex(), line.length())
                .toString()
                .stripTrailing();
    }

    /** Makes a parser record where each node is. That costs time, and without it all nodes are at the passage's start. */
    public static void keepPositions(Parser.Builder parser) {
        parser.includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
    }

    /** Every node below the given one, in the order of the source. */
    public static List<Node> descendants(Node root) {
        List<Node> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    /** The words within a node, for an attribute. */
    public static String text(Node parent) {
        var text = new StringBuilder();
        for (Node node : descendants(parent)) {
            if (node instanceof Text words) {
                text.append(words.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof Labelled labelled) {
                text.append(labelled.label());
            } else if (isLineBreak(node)) {
                text.append(' ');
            }
        }
        return text.toString();
    }

    /** A node as it was typed, with any backslashes. Empty if positions were not kept. */
    public static String source(Node node, String text) {
        List<SourceSpan> spans = node.getSourceSpans();
        if (spans.isEmpty()) {
            return "";
        }
        SourceSpan last = spans.get(spans.size() - 1);
        int end = Math.min(last.getInputIndex() + last.getLength(), text.length());
        return text.substring(Math.min(offset(node), end), end);
    }

    public static boolean isLineBreak(@Nullable Node node) {
        return node instanceof SoftLineBreak || node instanceof HardLineBreak;
    }

    /** Whether the node is a list item whose paragraphs are written without tags. */
    public static boolean isTightItem(@Nullable Node node) {
        return node instanceof ListItem && node.getParent() instanceof ListBlock list && list.isTight();
    }

    static boolean isCodeBlock(Node node) {
        return node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock;
    }

    /** The offsets that are in a code block or a code span, in a text that was parsed with its positions kept. */
    public static BitSet code(Node root, String text) {
        var code = new BitSet();
        for (Node node : descendants(root)) {
            if (node instanceof Code || isCodeBlock(node)) {
                List<SourceSpan> spans = node.getSourceSpans();
                for (SourceSpan span : spans) {
                    int start = span.getInputIndex();
                    // In a table's cell, each escaped bar makes the spans after it start one character early.
                    start = node instanceof Code && spans.size() == 1
                            ? Math.max(start, text.indexOf('`', start))
                            : start;
                    code.set(start, start + span.getLength());
                }
            }
        }
        return code;
    }

    /** Where a node starts in the file. */
    static Position position(Node node, Passage passage) {
        return passage.position(offset(node));
    }

    /** Where a node starts in its passage. */
    static int offset(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        return spans.isEmpty() ? 0 : spans.get(0).getInputIndex();
    }

    /** Maps offsets in a node's text to positions in the file, where its lines may follow marks of quotes and lists. */
    public static IntFunction<Position> positions(Node node, String text, Passage passage) {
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
