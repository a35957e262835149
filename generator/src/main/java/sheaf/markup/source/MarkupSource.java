package sheaf.markup.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** A file being parsed, and what has been found wrong with it. */
public final class MarkupSource {
    /** The control characters up to this one are replaced, since HTML allows none of them. */
    private static final char LAST_CONTROL = '\u0003';

    /** This is replaced too, since jsoup takes it for the end of the text. */
    private static final char END_FOR_JSOUP = '\uFFFF';

    private final String path;
    private final String text;
    private final MarkupOptions options;
    private final Typesetter typesetter;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final PunctuationIndex punctuation;
    private int[] lineStarts = new int[64];
    private int lines = 1;

    /**
     * Indexes a file's lines and punctuation.
     *
     * @throws SiteException if it is too large to parse
     */
    public MarkupSource(String path, String text, MarkupOptions options) {
        this(path, text, options, Typesetter.NONE);
    }

    /** The same for a file whose formulas may be typeset as it is parsed. */
    public MarkupSource(String path, String text, MarkupOptions options, Typesetter typesetter) {
        this.typesetter = typesetter;
        this.options = options;
        this.path = path;
        PageLimits.check(path, text);
        punctuation = new PunctuationIndex(text);
        char[] characters = text.toCharArray();
        boolean changed = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c == '\n') {
                addLine(i + 1);
            } else if (Chars.isPunctuation(c)) {
                punctuation.add(c, i);
            } else if (c <= LAST_CONTROL || c == END_FOR_JSOUP) {
                characters[i] = '\uFFFD';
                changed = true;
            }
        }
        this.text = changed ? new String(characters) : text;
    }

    /** Whether the file contains a string, which must include ASCII punctuation. This is much quicker than a search. */
    public boolean contains(String wanted) {
        return punctuation.contains(wanted);
    }

    public boolean containsAny(List<String> wanted) {
        for (String each : wanted) {
            if (contains(each)) {
                return true;
            }
        }
        return false;
    }

    public MarkupOptions options() {
        return options;
    }

    public Typesetter typesetter() {
        return typesetter;
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** Where the line that holds the offset ends, before its line feed. */
    public int lineEnd(int offset) {
        int next = lineOf(offset) + 1;
        return next == lines ? text.length() : lineStarts[next] - 1;
    }

    public Position position(int offset) {
        int line = lineOf(offset);
        return new Position(path, line + 1, offset - lineStarts[line] + 1);
    }

    public void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    public void warn(int offset, String message, String hint) {
        report(Diagnostic.warning(position(offset), message, hint));
    }

    /** In the order of the file. */
    public List<Diagnostic> diagnostics() {
        diagnostics.sort(null);
        return List.copyOf(diagnostics);
    }

    private int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, 0, lines, offset);
        return found >= 0 ? found : -found - 2;
    }

    private void addLine(int start) {
        if (lines == lineStarts.length) {
            lineStarts = Arrays.copyOf(lineStarts, lines * 2);
        }
        lineStarts[lines++] = start;
    }
}
