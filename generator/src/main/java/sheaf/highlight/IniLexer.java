package sheaf.highlight;

/** Marks sections, keys and comments. The library's lexer takes any {@code #} for a comment, even in a colour or a URL. */
final class IniLexer implements Lexer {
    @Override
    public void mark(String code, Spans spans) {
        for (int start = 0; start < code.length(); ) {
            int end = Lines.end(code, start);
            markLine(code, Lines.skipSpaces(code, start), end, spans);
            start = end + 1;
        }
    }

    private static void markLine(String code, int start, int end, Spans spans) {
        String line = code.substring(start, end);
        int comment = commentStart(line);
        String content = line.substring(0, comment).stripTrailing();
        int sign = content.indexOf(content.contains("=") ? '=' : ':');
        if (content.startsWith("[")) {
            spans.mark(start, start + content.length(), Style.TAG);
        } else if (sign > 0) {
            spans.mark(start, start + content.substring(0, sign).stripTrailing().length(), Style.ATTRIBUTE);
        }
        spans.mark(start + comment, end, Style.COMMENT);
    }

    /** A comment is a whole line, or starts at a sign with a space on each side. With none, this is the line's length. */
    private static int commentStart(String line) {
        for (int i = 0; i < line.length(); i++) {
            boolean sign = line.charAt(i) == '#' || line.charAt(i) == ';';
            if (sign && (i == 0 || (Character.isWhitespace(line.charAt(i - 1)) && line.startsWith(" ", i + 1)))) {
                return i;
            }
        }
        return line.length();
    }
}
