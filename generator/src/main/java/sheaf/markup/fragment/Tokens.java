package sheaf.markup.fragment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the tags and the runs of text are in a fragment's HTML. The writer notes them as it goes, so the plain text,
 * summaries and excerpts are made without reading HTML again, and without a second copy of the text.
 *
 * <p>The tokens cover the HTML without holes. Each is one {@code int}: where it ends, its flags and its kind.
 */
public final class Tokens {
    /** A tag at which the plain text starts a new line. */
    public static final int BREAKS_LINE = 1 << 3;

    /** Text within {@code pre}, whose white space is kept. */
    public static final int PREFORMATTED = 1 << 4;

    /** A part of an element that is left out of the plain text, such as the number of a footnote. */
    public static final int UNREAD = 1 << 5;

    /** How many of a token's bits are its kind and flags. The 25 above them are enough for the longest HTML of a page. */
    private static final int TYPE_BITS = 6;

    private static final int TYPE = (1 << TYPE_BITS) - 1;
    private static final int KIND = 7;
    private static final Kind[] KINDS = Kind.values();

    /** What a token is. */
    public enum Kind {
        /** Text, with its entities not decoded. */
        TEXT(0),
        /** Text with the highlighter's {@code span} tags in it. */
        CODE(1),
        START(2),
        END(3),
        /** A void element, or one such as a script whose content is neither markup nor text to be read. */
        EMPTY(4),
        COMMENT(5),
        /** The comment at which the summary ends. */
        MORE(6);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        boolean isText() {
            return this == TEXT || this == CODE;
        }
    }

    private final int[] tokens;

    private Tokens(int[] tokens) {
        this.tokens = tokens;
    }

    /** The opposite of {@link #relative}. */
    public static Tokens ofRelative(int[] relative) {
        int[] tokens = relative.clone();
        for (int i = 1; i < tokens.length; i++) {
            tokens[i] += tokens[i - 1] & ~TYPE;
        }
        return new Tokens(tokens);
    }

    /** The tokens with their lengths in place of their ends, which makes them small numbers to store. */
    public int[] relative() {
        int[] relative = tokens.clone();
        for (int i = 1; i < tokens.length; i++) {
            relative[i] -= tokens[i - 1] & ~TYPE;
        }
        return relative;
    }

    int size() {
        return tokens.length;
    }

    Kind kind(int index) {
        return KINDS[tokens[index] & KIND];
    }

    int flags(int index) {
        return tokens[index] & TYPE & ~KIND;
    }

    int start(int index) {
        return index == 0 ? 0 : end(index - 1);
    }

    int end(int index) {
        return tokens[index] >>> TYPE_BITS;
    }

    /** The token that holds the character at an offset, or the number of tokens if that is past the last. */
    int indexAt(int offset) {
        return offset == 0 ? 0 : Fragment.firstFrom(tokens.length, this::end, offset + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tokens same && Arrays.equals(tokens, same.tokens);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(tokens);
    }

    /** Gathers tokens in order. */
    public static final class Builder {
        private int[] tokens = new int[32];
        private int size;

        /** Adds the token that runs from the last one to an offset. Text joins the text before it, and nothing is no token. */
        public void add(Kind kind, int flags, int end) {
            int type = kind.code | flags;
            if (end == (size == 0 ? 0 : tokens[size - 1] >>> TYPE_BITS)) {
                return;
            }
            if (kind == Kind.TEXT && size > 0 && (tokens[size - 1] & TYPE) == type) {
                size--;
            } else if (size == tokens.length) {
                tokens = Arrays.copyOf(tokens, size * 2);
            }
            tokens[size++] = end << TYPE_BITS | type;
        }

        public void flagLast(int flag) {
            tokens[size - 1] |= flag;
        }

        /** Takes back the tokens that end after an offset, which must lie between two. */
        void truncate(int offset) {
            while (size > 0 && tokens[size - 1] >>> TYPE_BITS > offset) {
                size--;
            }
        }

        public Tokens build() {
            return new Tokens(Arrays.copyOf(tokens, size));
        }
    }
}
