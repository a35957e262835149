package sheaf.expression.syntax;

import java.util.Arrays;
import sheaf.diagnostic.Position;

/** Text that holds expressions, such as a whole template, and where it stands in its file. */
public final class SourceText {
    private final String text;
    private final Position start;
    private final int[] lineStarts;

    /** Takes the text and the position of its first character. */
    public SourceText(String text, Position start) {
        this.text = text;
        this.start = start;
        int lines = 1;
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
            lines++;
        }
        lineStarts = new int[lines];
        for (int line = 1; line < lines; line++) {
            lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
        }
    }

    public String text() {
        return text;
    }

    /** The line and column of an offset in the text. */
    public Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        int firstColumn = line == 0 ? Math.max(start.column(), 1) : 1;
        return new Position(start.path(), Math.max(start.line(), 1) + line, firstColumn + offset - lineStarts[line]);
    }
}
