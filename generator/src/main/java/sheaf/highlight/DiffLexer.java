package sheaf.highlight;

import org.jspecify.annotations.Nullable;

/** Marks the added and removed lines of a diff, and its headings. */
final class DiffLexer implements Lexer {
    @Override
    public void mark(String code, Spans spans) {
        for (int start = 0; start < code.length(); ) {
            int end = Lines.end(code, start);
            Style style = style(code, start, end);
            if (style != null) {
                spans.mark(start, end, style);
            }
            start = end + 1;
        }
    }

    private static @Nullable Style style(String code, int start, int end) {
        // A removed line may start with two dashes itself; a file's name is known by the line after it.
        boolean fileName =
                code.startsWith("+++ ", start) || (code.startsWith("--- ", start) && code.startsWith("\n+++ ", end));
        if (fileName || code.startsWith("diff ", start) || code.startsWith("index ", start)) {
            return Style.TAG;
        }
        return switch (code.charAt(start)) {
            case '+', '>' -> Style.INSERTED;
            case '-', '<' -> Style.DELETED;
            case '@' -> Style.PREPROCESSOR;
            case '\\' -> Style.COMMENT;
            default -> null;
        };
    }
}
