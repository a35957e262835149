package sheaf.data.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Reads CSV and TSV as spreadsheets save them, into a map for each row, keyed by the names in the header. */
public final class TableReader {
    private static final int MAX_LENGTH = 16_000_000;
    private static final int MAX_CELLS = 1_000_000;
    /** How many rows are looked at to tell the separator. */
    private static final int SAMPLE_ROWS = 50;

    private final Source source;
    private final int start;
    private final char separator;

    private record Row(List<String> cells, int offset) {
        boolean startsWith(String prefix) {
            return cells.get(0).startsWith(prefix);
        }

        /** The number of cells up to the last that holds anything. */
        int filled() {
            int count = cells.size();
            while (count > 0 && cells.get(count - 1).isEmpty()) {
                count--;
            }
            return count;
        }
    }

    private TableReader(Source source, int start, char separator) {
        this.source = source;
        this.start = start;
        this.separator = separator;
    }

    /** Reads with the separator that a {@code sep=} line names, or else the candidate that fits best; of equals, the first. */
    public static List<Map<String, @Nullable Object>> read(Source source, String candidates) {
        source.limit(MAX_LENGTH, "table");
        Matcher declared =
                Pattern.compile("(?i)\\s*+\"?sep=([^\"\\n\\r])\"?[,;\\t ]*+\\n").matcher(source.text());
        if (declared.lookingAt()) {
            return new TableReader(source, declared.end(), declared.group(1).charAt(0)).read();
        }
        var best = new TableReader(source, 0, candidates.charAt(0));
        int bestFit = 0;
        for (int i = 0; i < candidates.length(); i++) {
            var reader = new TableReader(source, 0, candidates.charAt(i));
            int fit = source.text().indexOf(candidates.charAt(i)) < 0 ? 0 : reader.fit();
            if (fit > bestFit) {
                best = reader;
                bestFit = fit;
            }
        }
        return best.read();
    }

    /** More for each row that this separator cuts as it cuts the header, and then for each column; 0 if it cuts no header. */
    private int fit() {
        List<Row> rows = new ArrayList<>();
        try {
            collect(rows, SAMPLE_ROWS);
        } catch (SiteException e) {
            // The rows above the fault still tell; if this separator is the one, the real reading reports it.
        }
        int header = headerIndex(rows);
        int width = rows.isEmpty() ? 0 : rows.get(header).cells().size();
        if (width < 2) {
            return 0;
        }
        long alike = rows.stream().filter(row -> row.cells().size() == width).count();
        return (int) alike * 1000 + Math.min(width, 999);
    }

    private List<Map<String, @Nullable Object>> read() {
        List<Row> rows = new ArrayList<>();
        collect(rows, Integer.MAX_VALUE);
        List<Map<String, @Nullable Object>> table = new ArrayList<>();
        if (rows.isEmpty()) {
            return table;
        }
        int first = headerIndex(rows);
        Row header = rows.get(first);
        List<String> names = names(header);
        Map<String, String> spellings = CaselessMap.spellingsOf(names);
        for (Row row : rows.subList(first + 1, rows.size())) {
            if (row.filled() > header.cells().size() || row.cells().size() < header.filled()) {
                throw ragged(row, header);
            }
            Map<String, @Nullable Object> cells = new LinkedHashMap<>(names.size() * 2);
            for (int i = 0; i < Math.min(names.size(), row.cells().size()); i++) {
                if (!names.get(i).isEmpty()) {
                    cells.put(names.get(i), row.cells().get(i));
                } else if (i > 0 && !row.cells().get(i).isEmpty()) {
                    // Only the first column may go unnamed: that is how pandas and R save row numbers.
                    throw new SiteException(
                            position(row),
                            "this row has a value in column " + (i + 1) + ", which has no name",
                            "Name the column in the header, on line "
                                    + position(header).line() + ".");
                }
            }
            table.add(new CaselessMap(cells, spellings));
        }
        return table;
    }

    /**
     * Skips a title or comments: rows of one value above an even table. A list of one column with a few stray separators
     * looks like a table of two, so that one counts only under comments, or if the title's row is as wide.
     */
    private static int headerIndex(List<Row> rows) {
        int index = 0;
        while (index < rows.size()
                && (rows.get(index).filled() == 1 || rows.get(index).startsWith("# "))) {
            index++;
        }
        if (index == 0 || index + 1 >= rows.size()) {
            return 0;
        }
        int width = rows.get(index).cells().size();
        boolean even = rows.stream()
                .skip(index)
                .limit(SAMPLE_ROWS)
                .allMatch(row -> row.cells().size() == width);
        Row top = rows.get(0);
        return even && (width > 2 || top.startsWith("#") || top.cells().size() == width) ? index : 0;
    }

    private List<String> names(Row header) {
        Set<String> seen = new HashSet<>();
        for (String name : header.cells()) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new SiteException(
                        position(header),
                        "two columns are named " + Source.quote(name),
                        "The first row names the columns. Give each a name of its own.");
            }
        }
        return header.cells();
    }

    /** Adds the rows that hold anything, up to a number. */
    private void collect(List<Row> rows, int most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long line = 0;
        int cells = 0;
        try (CSVParser parser = CSVParser.parse(source.text().substring(start), format)) {
            for (CSVRecord record : parser) {
                var row = new Row(
                        record.stream().map(TableReader::trimmed).toList(),
                        start + (int) record.getCharacterPosition());
                line = parser.getCurrentLineNumber();
                cells += record.size();
                if (cells > MAX_CELLS) {
                    throw SiteException.limit(
                            position(row),
                            "this table has more than the limit of " + MAX_CELLS + " cells",
                            "Split it into smaller files.");
                }
                if (row.filled() > 0 && rows.add(row) && rows.size() == most) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new SiteException(
                    source.position(source.indexOf(source.position(start)) + (int) line, 0),
                    "a cell of this row starts with a quote, but does not end with one",
                    "Put the whole cell in quotes, and write each quote inside it twice: \"a \"\"b\"\" c\"");
        }
    }

    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private SiteException ragged(Row row, Row header) {
        int count = row.cells().size();
        String name = separator == '\t' ? "a tab" : "\"" + separator + "\"";
        return new SiteException(
                position(row),
                "this row has " + count + (count == 1 ? " cell" : " cells") + ", but the header on line "
                        + position(header).line() + " has " + header.filled(),
                count > header.filled()
                        ? "Put quotes around any cell that holds " + name + ", or remove any title above the header."
                        : "Add " + name + " for each empty cell, or remove the row if it is a note.");
    }

    private Position position(Row row) {
        return source.position(row.offset());
    }
}
