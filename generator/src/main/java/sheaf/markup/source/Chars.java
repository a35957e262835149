package sheaf.markup.source;

/** The classes of ASCII characters that the scanners share. */
public final class Chars {
    private Chars() {}

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isPunctuation(char c) {
        return c > 'z' ? c <= '~' : c < 'a' && c > ' ' && !isLetter(c) && !isDigit(c);
    }

    /** Whether the text is one or more digits, and no more than the given count. */
    public static boolean isNumber(String text, int maxDigits) {
        return !text.isEmpty() && text.length() <= maxDigits && skipDigits(text, 0) == text.length();
    }

    /** The character at the index, or NUL outside the text. */
    public static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    /** The same for a line that commonmark-java gives. */
    public static char at(CharSequence text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    public static int skipSpace(String text, int start, int end) {
        int i = start;
        while (i < end && isSpace(text.charAt(i))) {
            i++;
        }
        return i;
    }

    public static int skipSpaceBack(String text, int start, int end) {
        int i = end;
        while (i > start && isSpace(text.charAt(i - 1))) {
            i--;
        }
        return i;
    }

    public static int skipDigits(String text, int start) {
        int i = start;
        while (isDigit(at(text, i))) {
            i++;
        }
        return i;
    }

    /** Skips letters and digits of any script, dashes and underscores. */
    public static int skipName(String text, int start) {
        int i = start;
        for (char c = at(text, i); Character.isLetterOrDigit(c) || c == '-' || c == '_'; c = at(text, i)) {
            i++;
        }
        return i;
    }

    /** Skips the character at the start, and all of the same that follow it. */
    public static int skipRun(String text, int start) {
        int i = start + 1;
        while (i < text.length() && text.charAt(i) == text.charAt(start)) {
            i++;
        }
        return i;
    }

    public static boolean startsIgnoringCase(String text, int start, String prefix) {
        return text.regionMatches(true, start, prefix, 0, prefix.length());
    }
}
