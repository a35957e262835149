package sheaf.markup.markdown;

import java.util.BitSet;
import java.util.List;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;

/**
 * Asks the parser whether places in a file are in a code block or a code span, while the file is read from start to end.
 *
 * <p>One parse of the whole file cannot tell, because a directive starts a new document and a comment may hide a fence.
 * So each parse covers a window: from the last block whose start is certain, to a little past the place in question.
 */
final class CodeFinder {
    /** How far past a place the end of its paragraph is looked for, since a code span may end there. */
    private static final int LOOKAHEAD = 2_000;

    /** The most characters that all the windows of one file may hold together. */
    private static final int PARSED_LIMIT = 4 * PageLimits.SOURCE_LENGTH;

    private final MarkupSource source;
    private final String text;
    private final Markdown markdown;

    /** The next window starts with this text, and goes on with the file from {@link #resume}. */
    private final StringBuilder kept = new StringBuilder();

    private int resume;

    /** No code can start between the start of the chunk and this offset. */
    private int plainEnd;

    /** The last window's answers, which hold for offsets below {@link #knownEnd}. Bit 0 is for {@link #codeStart}. */
    private BitSet code = new BitSet();

    private int codeStart;
    private int knownEnd;
    private int parsed;

    CodeFinder(MarkupSource source, Markdown markdown) {
        this.source = source;
        this.markdown = markdown;
        text = source.text();
    }

    /** Starts a new document at an offset. */
    void restart(int start) {
        kept.setLength(0);
        resume = start;
        knownEnd = start;
        plainEnd = Math.max(plainEnd, start);
    }

    /** Hides a range from the parser. It must not start before any offset that was asked about. */
    void skip(int start, int end) {
        kept.append(text, resume, start);
        resume = end;
        knownEnd = end;
    }

    /** Whether an offset is in code. Offsets must be asked about in rising order. */
    boolean isCode(int offset) {
        while (plainEnd <= offset && !mayStartCode(plainEnd)) {
            plainEnd++;
        }
        if (offset < plainEnd) {
            return false;
        }
        if (offset >= knownEnd) {
            parseAround(offset);
        }
        return code.get(offset - codeStart);
    }

    private boolean mayStartCode(int offset) {
        char c = text.charAt(offset);
        return c == '`' || c == '~' || c == '\t' || (c == ' ' && text.startsWith("    ", offset));
    }

    private void parseAround(int offset) {
        // Windows double while nothing is skipped, so that a long block is not parsed once for each of its lines.
        knownEnd = Math.min(text.length(), offset + 1 + (knownEnd - resume));
        int end = knownEnd;
        while (end < Math.min(text.length(), knownEnd + LOOKAHEAD) && !text.startsWith("\n\n", end)) {
            end++;
        }
        if (end == text.length() || text.startsWith("\n\n", end)) {
            knownEnd = end;
        }
        String window = kept + text.substring(resume, end);
        parsed += window.length();
        if (parsed > PARSED_LIMIT) {
            throw PageLimits.exceeded(source.position(offset), PARSED_LIMIT, "characters read in search of code");
        }
        Node root = markdown.parseForCode(Passage.standIn(source, offset, window));
        code = Nodes.code(root, window);
        codeStart = resume - kept.length();
        int settled = lastBlockBefore(root, window.lastIndexOf('\n', offset - codeStart));
        resume = Math.max(resume, codeStart + settled);
        kept.delete(0, settled);
    }

    /** The start of the line of the last outermost block or list item that starts before an offset in the window. */
    private static int lastBlockBefore(Node parent, int offset) {
        for (Node block = parent.getLastChild(); block != null; block = block.getPrevious()) {
            List<SourceSpan> spans = block.getSourceSpans();
            if (!spans.isEmpty() && spans.get(0).getInputIndex() < offset) {
                return block instanceof ListBlock
                        ? lastBlockBefore(block, offset)
                        : spans.get(0).getInputIndex() - spans.get(0).getColumnIndex();
            }
        }
        return 0;
    }
}
