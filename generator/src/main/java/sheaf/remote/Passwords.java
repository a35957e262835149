package sheaf.remote;

import java.util.Locale;
import java.util.StringJoiner;

/** Keeps the passwords in URLs out of all that is printed. */
public final class Passwords {
    private static final String MASK = "***";

    private Passwords() {}

    /** Masks up to the last {@code @} of each line with a URL: too much at times, but a password may hold anything. */
    public static String hidden(String text) {
        var result = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            result.add(hiddenInLine(line));
        }
        return result.toString();
    }

    private static String hiddenInLine(String line) {
        int scheme = line.indexOf("://");
        int start = scheme + "://".length();
        int end = line.lastIndexOf('@');
        if (scheme < 0 || end < start) {
            return line;
        }
        // Over HTTP a token often stands in the place of the user's name.
        String before = line.substring(0, scheme).toLowerCase(Locale.ROOT);
        int secret = before.endsWith("http") || before.endsWith("https") ? start : line.indexOf(':', start) + 1;
        return secret == 0 || secret > end ? line : line.substring(0, secret) + MASK + line.substring(end);
    }
}
