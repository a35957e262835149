package sheaf.highlight;

import org.jspecify.annotations.Nullable;
import sheaf.text.Html;

/**
 * Writes code as HTML while a lexer marks ranges of it. All text is copied from the code itself, so no lexer can
 * lose or change a character.
 */
final class SpanWriter implements Spans {
    private final String code;
    private final StringBuilder out;
    private int written;
    private @Nullable Style open;

    SpanWriter(String code, StringBuilder out) {
        this.code = code;
        this.out = out;
    }

    /** Neighbours on a line with the same style share a span. */
    @Override
    public void mark(int start, int end, Style style) {
        if (start < written) {
            throw new IllegalArgumentException("tokens overlap at " + start);
        }
        if (start == end) {
            return;
        }
        if (style != open || !isSpaceUpTo(start)) {
            close();
            copyUpTo(start);
            out.append(style.openingTag());
            open = style;
        }
        copyUpTo(end);
    }

    void finish() {
        close();
        copyUpTo(code.length());
    }

    private boolean isSpaceUpTo(int end) {
        for (int i = written; i < end; i++) {
            if (code.charAt(i) != ' ') {
                return false;
            }
        }
        return true;
    }

    private void close() {
        if (open != null) {
            out.append("</span>");
            open = null;
        }
    }

    private void copyUpTo(int end) {
        if (end < code.length() && Character.isLowSurrogate(code.charAt(end)) && end > written) {
            // Lexers see UTF-16 units, and a tag between the halves of a character would destroy it.
            Html.escape(code.substring(written, end - 1), out);
            written = end - 1;
            return;
        }
        Html.escape(code.substring(written, end), out);
        written = end;
    }
}
