package sheaf.site.comment;

import java.time.Instant;
import sheaf.markup.bbcode.VisitorText;

/**
 * What a comment's file holds.
 *
 * @param name one line of plain text
 * @param url that of its page when it was written, from the site's root; empty if it is not known
 * @param text BBCode, as typed
 */
public record Comment(String name, Instant date, String url, String text) {
    public static final int LONGEST_NAME = 80;
    public static final int LONGEST_TEXT = 5000;

    /** Takes out what cannot be seen, but could start a line of the file, command a terminal or turn text around. */
    public Comment {
        name = visible(name, ' ').strip();
        url = visible(url, ' ');
        text = visible(text.replace("\r\n", "\n"), '\n').strip();
    }

    /** Whether a visitor may send this. A file that the author writes is not held to it. */
    public boolean isWithinLimits() {
        return !name.isEmpty() && !text.isEmpty() && name.length() <= LONGEST_NAME && text.length() <= LONGEST_TEXT;
    }

    /** The name, as it may be published. */
    public String shownName() {
        return VisitorText.withoutAddresses(name);
    }

    /** The text, as it may be published. */
    public String html() {
        return VisitorText.html(text);
    }

    private static String visible(String typed, char lineEnd) {
        var kept = new StringBuilder();
        for (int c : typed.codePoints().toArray()) {
            boolean turning = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
                kept.append(lineEnd);
            } else if (c == '\t'
                    || !(Character.isISOControl(c) || turning || Character.getType(c) == Character.SURROGATE)) {
                kept.appendCodePoint(c);
            }
        }
        return kept.toString();
    }
}
