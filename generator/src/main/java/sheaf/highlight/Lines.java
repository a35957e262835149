package sheaf.highlight;

/** Finds places in the lines of a block of code. */
final class Lines {
    /** A longer line stays plain, because some lexers take quadratic time in the length of a line. */
    static final int MAX_LENGTH = 2000;

    private Lines() {}

    /** The index of the line end at or after an index, or the length of the code. */
    static int end(String code, int from) {
        int end = code.indexOf('\n', from);
        return end < 0 ? code.length() : end;
    }

    /** The index of the first character at or after an index that is not a space or a tab. */
    static int skipSpaces(String code, int from) {
        int at = from;
        while (at < code.length() && (code.charAt(at) == ' ' || code.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}
