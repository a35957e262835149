package sheaf.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** A file being parsed, and what has been found wrong with it. */
final class Source {
    private final String path;
    private final String text;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private int @Nullable [] lineStarts;

    Source(String path, String text) {
        this.path = path;
        this.text = text;
    }

    String path() {
        return path;
    }

    String text() {
        return text;
    }

    /** Where the line that holds the offset ends, before its line feed. */
    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    Position position(int offset) {
        if (lineStarts == null) {
            lineStarts = findLineStarts();
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(path, line + 1, offset - lineStarts[line] + 1);
    }

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    void warn(int offset, String message, String hint) {
        report(Diagnostic.warning(position(offset), message, hint));
    }

    /** In the order of the file. */
    List<Diagnostic> diagnostics() {
        diagnostics.sort(null);
        return List.copyOf(diagnostics);
    }

    private int[] findLineStarts() {
        int[] starts = new int[64];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
        return Arrays.copyOf(starts, count);
    }
}
