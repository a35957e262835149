package sheaf.markup.markdown.syntax;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.markup.markdown.Nodes;

/**
 * Takes the lines from one that starts with {@code $$} to one that ends with it, so that none of them is read as a list
 * or a heading's underline. It starts only if that end comes before the next blank line.
 */
final class FormulaBlockParser extends AbstractBlockParser {
    static final String MARK = "$$";

    /** The lines of a displayed formula, with its marks. */
    static final class Lines extends CustomBlock {
        private final StringBuilder typed = new StringBuilder();

        /** It is not if the list item or the quote that it stands in ends first. */
        private boolean closed;

        String typed() {
            return typed.toString().strip();
        }

        boolean isClosed() {
            return closed;
        }
    }

    private final Lines block = new Lines();

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched, String text) {
        SourceSpan span = state.getLine().getSourceSpan();
        if (span == null || state.getIndent() >= Nodes.CODE_INDENT) {
            return BlockStart.none();
        }
        int start = span.getInputIndex() + state.getNextNonSpaceIndex();
        boolean opens = text.startsWith(MARK, start)
                && isClosedOnLaterLine(text, start + MARK.length())
                && !hasOpenFormula(matched.getParagraphLines().getContent());
        return opens
                ? BlockStart.of(new FormulaBlockParser()).atIndex(state.getNextNonSpaceIndex())
                : BlockStart.none();
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public boolean canHaveLazyContinuationLines() {
        return !block.closed;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return block.closed || state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        String content = line.getContent().toString();
        block.closed = !block.typed.isEmpty() && content.stripTrailing().endsWith(MARK);
        block.typed.append(content).append('\n');
    }

    private static boolean isClosedOnLaterLine(String text, int from) {
        int end = text.indexOf(MARK, from);
        if (end < 0) {
            return false;
        }
        String between = text.substring(from, end);
        int lineEnd = text.indexOf('\n', end);
        return between.contains("\n")
                && !between.isBlank()
                && text.substring(end + MARK.length(), lineEnd < 0 ? text.length() : lineEnd)
                        .isBlank()
                && (between + MARK)
                        .lines()
                        .skip(1)
                        .noneMatch(line -> line.replace('>', ' ').isBlank());
    }

    /** A formula that starts in the middle of a line belongs to its paragraph, and so does the mark that ends it. */
    private static boolean hasOpenFormula(String paragraph) {
        boolean open = false;
        for (int at = paragraph.indexOf(MARK); at >= 0; at = paragraph.indexOf(MARK, at + MARK.length())) {
            open = !open;
        }
        return open;
    }
}
