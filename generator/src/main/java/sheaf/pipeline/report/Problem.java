package sheaf.pipeline.report;

import sheaf.diagnostic.Diagnostic;

/**
 * A diagnostic, ready to be shown.
 *
 * @param line the source line that it points at; empty if there is none
 */
public record Problem(Diagnostic diagnostic, String line) {
    private static final int WIDTH = 100;
    private static final String INDENT = "\n  ";

    /** The place and message, then the source line, a caret and the hint. It ends without a line break. */
    public String format() {
        var text = new StringBuilder(diagnostic.position().toString());
        text.append(diagnostic.isError() ? ": error: " : ": warning: ")
                .append(diagnostic.message().replace('\n', ' '));
        if (!line.isBlank()) {
            int column = diagnostic.position().column();
            int caret = column > 0
                    ? Math.min(column - 1, line.length())
                    : line.length() - line.stripLeading().length();
            int start = line.length() <= WIDTH ? 0 : Math.max(0, Math.min(caret - WIDTH / 2, line.length() - WIDTH));
            int end = Math.min(line.length(), start + WIDTH);
            String before = (start > 0 ? "..." : "") + line.substring(start, caret);
            text.append(INDENT).append(before).append(line, caret, end).append(end < line.length() ? "..." : "");
            text.append(INDENT)
                    .append(" ".repeat(before.codePointCount(0, before.length())))
                    .append('^');
        }
        if (!diagnostic.hint().isEmpty()) {
            text.append(INDENT).append(diagnostic.hint().replace("\n", INDENT));
        }
        return harmless(text);
    }

    /** A source's control characters must not reach a terminal as commands. */
    private static String harmless(StringBuilder text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\n' && Character.isISOControl(c)) {
                text.setCharAt(i, c == '\t' ? ' ' : '?');
            }
        }
        return text.toString();
    }
}
