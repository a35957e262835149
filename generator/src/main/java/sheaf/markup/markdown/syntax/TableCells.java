package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.markup.source.Chars;

/** Which bars in a row of a table divide its cells. */
final class TableCells {
    private TableCells() {}

    /**
     * The offsets at which a bar divides nothing. Those in wikilinks never do. Those in code do, as on GitHub, unless
     * that would give the row more cells than the table has columns.
     */
    static BitSet shielded(String row, int columns) {
        BitSet offsets = wikilinks(row);
        if (row.indexOf('`') >= 0 && count(row, offsets) > columns) {
            offsets.or(code(row));
        }
        return offsets;
    }

    /** The offsets in a row that are within wikilinks. */
    static BitSet wikilinks(String row) {
        var offsets = new BitSet();
        for (int start = row.indexOf("[["); start >= 0; start = row.indexOf("[[", start + 1)) {
            offsets.set(start, Math.max(start, WikilinkSyntax.end(row, start)));
        }
        return offsets;
    }

    /** The number of cells up to the last that holds anything. */
    static int count(String row, BitSet shielded) {
        int first = Chars.skipSpace(row, 0, row.length());
        int cell = 1;
        int filled = 0;
        for (int i = Chars.at(row, first) == '|' ? first + 1 : first; i < row.length(); i++) {
            if (row.charAt(i) == '|' && !shielded.get(i) && row.charAt(i - 1) != '\\') {
                cell++;
            } else if (!Chars.isSpace(row.charAt(i))) {
                filled = cell;
            }
        }
        return filled;
    }

    /** The offsets between each run of backticks and the next that is as long. */
    private static BitSet code(String row) {
        List<Integer> runs = new ArrayList<>();
        for (int i = row.indexOf('`'); i >= 0; i = row.indexOf('`', Chars.skipRun(row, i))) {
            runs.add(i);
        }
        Map<Integer, Integer> nextOfLength = new HashMap<>();
        int[] partners = new int[runs.size()];
        for (int i = runs.size() - 1; i >= 0; i--) {
            int length = Chars.skipRun(row, runs.get(i)) - runs.get(i);
            partners[i] = Chars.at(row, runs.get(i) - 1) == '\\' ? i : nextOfLength.getOrDefault(length, i);
            nextOfLength.put(length, i);
        }
        var offsets = new BitSet();
        for (int i = 0; i < runs.size(); i = partners[i] + 1) {
            offsets.set(runs.get(i), runs.get(partners[i]));
        }
        return offsets;
    }
}
