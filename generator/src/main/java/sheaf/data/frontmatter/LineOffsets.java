package sheaf.data.frontmatter;

/** Steps through the lines of a text by their offsets, for readers that need only its first few. */
final class LineOffsets {
    private LineOffsets() {}

    /** The text from an offset to the end of its line. */
    static String lineAt(String text, int start) {
        int end = text.indexOf('\n', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }

    /** Where the next line starts, or the text's length if there is none. */
    static int nextLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end + 1;
    }

    /** The offset of the first character from here on that is not white space, or the text's length. */
    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The number of the line that holds an offset, counted from 1. */
    static int numberAt(String text, int offset) {
        int line = 1;
        for (int end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
            line++;
        }
        return line;
    }
}
