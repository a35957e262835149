package sheaf.markup.source;

import org.jspecify.annotations.Nullable;
import sheaf.text.AsciiSet;

/**
 * Characters without which some syntax cannot occur. One pass over a file finds them all, and the work for a syntax
 * whose sign is missing is skipped.
 */
public enum Sign {
    BRACKET,
    DOUBLE_BRACKET,
    CARET,
    TASK,
    LESS_THAN,
    TILDE,
    BAR,
    DOUBLE_EQUALS,
    /** Part of a web or mail address. */
    ADDRESS,
    /** The start of a directive, a comment or a shortcode, each of which is only text within code. */
    NOT_IN_CODE;

    private static final AsciiSet PUNCTUATION = new AsciiSet("[]^<~|=@:.%{");

    /** A quick test, which nearly all characters fail. */
    static boolean mayBeAt(char c) {
        return PUNCTUATION.contains(c);
    }

    /** The sign that the punctuation at the index belongs to, or null. */
    static @Nullable Sign at(String text, int index) {
        char next = Chars.at(text, index + 1);
        return switch (text.charAt(index)) {
            case '[' -> next == '[' ? DOUBLE_BRACKET : BRACKET;
            case ']' -> Chars.at(text, index - 2) == '[' ? TASK : null;
            case '^' -> CARET;
            case '<' -> LESS_THAN;
            case '~' -> TILDE;
            case '|' -> BAR;
            case '=' -> next == '=' ? DOUBLE_EQUALS : null;
            case '@' -> ADDRESS;
            case ':' -> next == '/' ? ADDRESS : null;
            case '.' -> text.startsWith("www", index - 3) ? ADDRESS : null;
            case '%' -> next == '%' ? NOT_IN_CODE : null;
            case '{' -> next == '.' || next == '{' || next == '%' ? NOT_IN_CODE : null;
            default -> null;
        };
    }
}
