package sheaf.data.source;

import java.util.Arrays;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A file's text, or a run of its lines, that can name the place of any offset. */
public final class Source {
    private static final int MAX_SHOWN = 100;

    private final String path;
    private final String text;
    private final int firstLine;
    private final int[] starts;
    private int lastLine;
    private int lastColumn;
    private int lastOffset;

    public Source(String path, String text, int firstLine) {
        this.path = path;
        this.text = text;
        this.firstLine = firstLine;
        int count = 1;
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
            count++;
        }
        starts = new int[count];
        for (int line = 1; line < count; line++) {
            starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
        }
    }

    /** The same lines of the same file, rewritten. */
    public Source with(String rewritten) {
        return new Source(path, rewritten, firstLine);
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return starts.length;
    }

    /** A line without its end, counted from 0; empty past the last. */
    public String line(int index) {
        if (index >= starts.length) {
            return "";
        }
        return text.substring(starts[index], index + 1 < starts.length ? starts[index + 1] - 1 : text.length());
    }

    /** The place of a line and column of this text, both counted from 0. */
    public Position position(int line, int column) {
        return new Position(path, firstLine + line, column + 1);
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return position(line, offset - starts[line]);
    }

    /** The line of this text, counted from 0, on which a place lies. */
    public int indexOf(Position position) {
        return position.line() - firstLine;
    }

    public String lineOf(Position position) {
        return line(indexOf(position));
    }

    /** The offset of a column that is counted in code points, as parsers count. */
    public int offset(int line, int column) {
        if (line != lastLine || column < lastColumn) {
            lastLine = line;
            lastColumn = 0;
            lastOffset = starts[line];
        }
        // Going on from the last answer keeps a long line of values from taking quadratic time.
        lastOffset = text.offsetByCodePoints(lastOffset, column - lastColumn);
        lastColumn = column;
        return lastOffset;
    }

    /** Refuses a text that is too long for the reader of its format to hold in memory. */
    public void limit(int limit, String format) {
        if (text.length() > limit) {
            throw SiteException.limit(
                    position(limit),
                    "this " + format + " is longer than the limit of " + limit + " characters",
                    "Split it into smaller files.");
        }
    }

    /** Typed text as a message quotes it. */
    public static String quote(String typed) {
        return '"' + shorten(typed) + '"';
    }

    /** Typed text on one line, and cut short if it is long. */
    public static String shorten(String typed) {
        String shown = typed.length() > MAX_SHOWN ? typed.substring(0, MAX_SHOWN) + "..." : typed;
        return shown.replace('\n', ' ');
    }
}
