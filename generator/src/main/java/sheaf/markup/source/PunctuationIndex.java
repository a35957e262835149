package sheaf.markup.source;

import java.util.Arrays;

/** Where each ASCII punctuation character occurs in a text, so that a string can be looked for without reading it all. */
final class PunctuationIndex {
    private static final int ASCII = 128;

    private final String text;

    /** The number of each character's last occurrence, counted from 1, or 0 if it has none. */
    private final int[] last = new int[ASCII];

    /** By the number of an occurrence: its offset, and the number of the same character's previous occurrence. */
    private int[] offsets = new int[256];

    private int[] previous = new int[offsets.length];
    private int count;

    PunctuationIndex(String text) {
        this.text = text;
    }

    void add(char punctuation, int offset) {
        if (++count == offsets.length) {
            offsets = Arrays.copyOf(offsets, count * 2);
            previous = Arrays.copyOf(previous, count * 2);
        }
        offsets[count] = offset;
        previous[count] = last[punctuation];
        last[punctuation] = count;
    }

    boolean contains(String wanted) {
        for (int mark = 0; mark < wanted.length(); mark++) {
            if (Chars.isPunctuation(wanted.charAt(mark))) {
                int occurrence = last[wanted.charAt(mark)];
                while (occurrence > 0 && !text.startsWith(wanted, offsets[occurrence] - mark)) {
                    occurrence = previous[occurrence];
                }
                return occurrence > 0;
            }
        }
        throw new IllegalArgumentException("no punctuation in \"" + wanted + "\"");
    }
}
