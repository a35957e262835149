package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A page as the index keeps it, in UTF-8. The browser makes excerpts from it, and an update learns from it which words
 * the page used to have.
 *
 * <p>The text is in parts, so that an excerpt from a long page costs no more than one from a short page.
 */
final class StoredPage {
    static final int MAX_PART_BYTES = 6000;

    /** The pages of a block must fit the heap together, so later parts are not kept. Their words are still found. */
    static final int MAX_KEPT_PARTS = 200;

    final String title;
    final byte[] url;
    final byte[] headings;
    final byte[] tags;

    /** Never empty. */
    final List<byte[]> parts;

    StoredPage(String title, byte[] url, byte[] headings, byte[] tags, List<byte[]> parts) {
        this.title = title;
        this.url = url;
        this.headings = headings;
        this.tags = tags;
        this.parts = parts;
    }

    static StoredPage of(String url, Entry entry) {
        return new StoredPage(
                entry.title().replace('\n', ' '),
                url.getBytes(UTF_8),
                String.join("\n", entry.headings()).getBytes(UTF_8),
                String.join(", ", entry.tags()).getBytes(UTF_8),
                split(entry.text().getBytes(UTF_8)));
    }

    /** One byte for the length of the text, from 1 up, on a scale so coarse that a small edit seldom changes it. */
    int lengthCode() {
        long length = 1;
        for (byte[] part : parts) {
            length += part.length;
        }
        return 1 + (int) (4 * StrictMath.log((double) length));
    }

    private static List<byte[]> split(byte[] text) {
        List<byte[]> parts = new ArrayList<>();
        int start = 0;
        while (text.length - start > MAX_PART_BYTES) {
            int end = cut(text, start + MAX_PART_BYTES / 2, start + MAX_PART_BYTES);
            parts.add(Arrays.copyOfRange(text, start, end));
            start = end;
        }
        parts.add(start == 0 ? text : Arrays.copyOfRange(text, start, text.length));
        return parts;
    }

    /** The last of the best places to cut. A line's end is best, since it stays put when words are added before it. */
    private static int cut(byte[] text, int earliest, int latest) {
        int betweenWords = -1;
        int betweenCharacters = -1;
        for (int at = latest; at > earliest; at--) {
            if (text[at - 1] == '\n') {
                return at;
            }
            if (betweenWords < 0 && (text[at - 1] == ' ' || followsIdeographicStop(text, at))) {
                betweenWords = at;
            }
            if (betweenCharacters < 0 && (text[at] & 0xC0) != 0x80) {
                betweenCharacters = at;
            }
        }
        return betweenWords >= 0 ? betweenWords : betweenCharacters;
    }

    private static boolean followsIdeographicStop(byte[] text, int at) {
        return text[at - 3] == (byte) 0xE3 && text[at - 2] == (byte) 0x80 && text[at - 1] == (byte) 0x82;
    }
}
