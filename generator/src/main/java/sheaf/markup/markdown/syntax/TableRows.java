package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.gfm.tables.internal.TableBlockParser;
import org.commonmark.internal.BlockStartImpl;
import org.commonmark.node.Block;
import org.commonmark.node.CustomNode;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParser;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;

/**
 * The library's table parser, with the bars of wikilinks, formulas and code escaped so that they divide no cells. The library
 * has no public way to change how a row is split, so this class uses two of its internal ones.
 */
final class TableRows extends AbstractBlockParser {
    private static final BlockParserFactory TABLES = new TableBlockParser.Factory(TablesExtension.DEFAULT_MAX_CELLS);

    /** A child of a table that marks a row with more cells than the header, of which the library drops the last. */
    static final class Overfull extends CustomNode {}

    private final List<Overfull> overfull = new ArrayList<>();
    private final BlockParser table;
    private final Escapes escapes;
    private final Passage passage;

    private TableRows(BlockParser table, Escapes escapes, Passage passage) {
        this.table = table;
        this.escapes = escapes;
        this.passage = passage;
    }

    /** Starts a table if the line is the row of dashes under a header. */
    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched, Passage passage) {
        List<SourceLine> above = matched.getParagraphLines().getLines();
        if (above.isEmpty() || !hasOwnBar(above.get(above.size() - 1))) {
            return BlockStart.none();
        }
        int width = TableCells.count(Nodes.restOfLine(state), new BitSet());
        var escapes = new Escapes(width, passage.source().options().hasFormulas());
        var header = new Header(matched.getMatchedBlockParser(), escapes.addTo(above.get(above.size() - 1)));
        if (!(TABLES.tryStart(state, header) instanceof BlockStartImpl start)) {
            return BlockStart.none();
        }
        return BlockStart.of(new TableRows(start.getBlockParsers()[0], escapes, passage))
                .atIndex(state.getIndex())
                .replaceParagraphLines(1);
    }

    @Override
    public Block getBlock() {
        return table.getBlock();
    }

    @Override
    public boolean canHaveLazyContinuationLines() {
        return table.canHaveLazyContinuationLines();
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return hasOwnBar(state.getLine()) ? table.tryContinue(state) : BlockContinue.none();
    }

    @Override
    public void addLine(SourceLine line) {
        SourceLine escaped = escapes.addTo(line);
        table.addLine(escaped);
        SourceSpan span = line.getSourceSpan();
        if (span != null && TableCells.count(escaped.getContent().toString(), new BitSet()) > escapes.width) {
            var row = new Overfull();
            row.addSourceSpan(span);
            overfull.add(row);
        }
    }

    @Override
    public void parseInlines(InlineParser inlines) {
        try {
            table.parseInlines((cell, node) -> inlines.parse(escapes.restorePosition(cell), node));
            overfull.forEach(getBlock()::appendChild);
        } catch (IllegalArgumentException e) {
            // The only input that the library refuses is a table of too many cells.
            throw PageLimits.exceeded(passage.position(0), TablesExtension.DEFAULT_MAX_CELLS, "table cells");
        }
    }

    /** Whether the line has a bar outside its wikilinks. */
    private static boolean hasOwnBar(SourceLine line) {
        String row = line.getContent().toString();
        int bar = row.indexOf('|');
        if (bar > 0) {
            BitSet inWikilink = TableCells.wikilinks(row);
            while (bar >= 0 && inWikilink.get(bar)) {
                bar = row.indexOf('|', bar + 1);
            }
        }
        return bar >= 0;
    }

    private record Header(BlockParser paragraph, SourceLine line) implements MatchedBlockParser {
        @Override
        public BlockParser getMatchedBlockParser() {
            return paragraph;
        }

        @Override
        public SourceLines getParagraphLines() {
            return SourceLines.of(line);
        }
    }

    /** The backslashes that were added to a table's rows. The library takes them out again as it splits a row. */
    private static final class Escapes {
        /** The columns of the added backslashes in rising order, by line. */
        private final Map<Integer, List<Integer>> columns = new HashMap<>();

        /** The number of the table's columns. */
        private final int width;

        private final boolean formulas;

        Escapes(int width, boolean formulas) {
            this.width = width;
            this.formulas = formulas;
        }

        SourceLine addTo(SourceLine line) {
            String row = line.getContent().toString();
            SourceSpan span = line.getSourceSpan();
            BitSet shielded = TableCells.shielded(row, width);
            BitSet inFormula = formulas && row.contains("$") ? Dollars.inRow(row) : new BitSet();
            // A file with a table is always parsed with spans.
            if (span == null || (shielded.isEmpty() && inFormula.isEmpty())) {
                return line;
            }
            List<Integer> added = new ArrayList<>();
            var escaped = new StringBuilder();
            for (int i = 0; i < row.length(); i++) {
                char c = row.charAt(i);
                // In TeX a backslash before a bar has a meaning, so it must outlast the split.
                if (c == '|' && (inFormula.get(i) || (shielded.get(i) && row.charAt(i - 1) != '\\'))) {
                    added.add(span.getColumnIndex() + escaped.length());
                    escaped.append('\\');
                }
                escaped.append(c);
            }
            columns.put(span.getLineIndex(), added);
            return SourceLine.of(escaped.toString(), span);
        }

        /** Moves a cell's span back by the number of backslashes that were added before it. */
        SourceLines restorePosition(SourceLines cell) {
            SourceLine line = cell.getLines().get(0);
            SourceSpan span = line.getSourceSpan();
            List<Integer> added = span == null ? null : columns.get(span.getLineIndex());
            if (span == null || added == null) {
                return cell;
            }
            int found = Collections.binarySearch(added, span.getColumnIndex());
            int shift = found < 0 ? -found - 1 : found;
            return SourceLines.of(SourceLine.of(
                    line.getContent(),
                    SourceSpan.of(
                            span.getLineIndex(),
                            span.getColumnIndex() - shift,
                            span.getInputIndex() - shift,
                            span.getLength())));
        }
    }
}
