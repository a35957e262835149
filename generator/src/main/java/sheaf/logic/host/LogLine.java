package sheaf.logic.host;

/** Keeps text that may be a visitor's from forging lines in a log, or steering the terminal that shows it. */
public final class LogLine {
    private LogLine() {}

    /** The text with a space for each control character and line separator. */
    public static String of(String text) {
        var line = new StringBuilder(text.length());
        text.codePoints()
                .map(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : c)
                .forEach(line::appendCodePoint);
        return line.toString();
    }
}
