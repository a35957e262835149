package sheaf.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sheaf.search.Letter.Kind;

/**
 * Cuts UTF-8 text into folded words, making no object for any of them. words.js is its twin.
 *
 * <p>An identifier or a dotted number gives its parts and then the whole. A script without spaces gives each character and
 * each pair of neighbours. One instance serves one thread.
 */
final class Tokenizer {
    /** Longer words are cut to this many characters. */
    static final int MAX_WORD_LENGTH = 32;

    private static final long HASH_START = 0xCBF29CE484222325L;
    private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;
    private static final int CACHED_LETTERS = 0x10000;

    /** Receives a word, which is valid only during the call, with a hash of it. */
    interface Listener {
        void word(byte[] bytes, int from, int to, long hash);
    }

    private final Listener listener;
    private @Nullable Letter[] letters = new Letter[0x80];

    /** The folded bytes of the current run of characters. */
    private byte[] run = new byte[4 * MAX_WORD_LENGTH];

    private int runLength;

    /** For each character of the run, with its marks: its kind, and where its bytes start. A dot is a separator. */
    private Kind[] kinds = new Kind[MAX_WORD_LENGTH];

    private int[] starts = new int[MAX_WORD_LENGTH + 1];
    private int count;

    Tokenizer(Listener listener) {
        this.listener = listener;
    }

    void scan(byte[] text) {
        int position = 0;
        while (position < text.length) {
            int first = text[position];
            int lower = first | 0x20;
            if (lower >= 'a' && lower <= 'z') {
                position = plainWord(text, position);
            } else if (first < 0 || isDigit(first)) {
                position = anyWord(text, position);
            } else {
                position++;
            }
        }
    }

    /** The short way for nearly all English words: ASCII letters, with no capital after the first. */
    private int plainWord(byte[] text, int start) {
        byte[] word = run;
        int limit = Math.min(text.length - start, MAX_WORD_LENGTH);
        long hash = HASH_START;
        int length = 0;
        int next = text[start] | 0x20;
        do {
            word[length++] = (byte) next;
            hash = (hash ^ next) * HASH_FACTOR;
            if (length == limit) {
                return anyWord(text, start);
            }
            next = text[start + length];
        } while (next >= 'a' && next <= 'z');
        if (next != ' ' && (next < 0 || isDigit(next) || (next >= 'A' && next <= 'Z'))) {
            return anyWord(text, start);
        }
        listener.word(word, 0, length, hash);
        return start + length + 1;
    }

    /** Takes one run of characters that belong together, or else skips one character. */
    private int anyWord(byte[] text, int start) {
        runLength = 0;
        count = 0;
        int position = start;
        while (position < text.length) {
            int width = width(text[position]);
            Letter letter = letter(decode(text, position, width));
            if (letter.kind == Kind.SEPARATOR || (letter.kind == Kind.MARK && count == 0)) {
                if (count == 0) {
                    return position + width;
                }
                if (!isDecimalPoint(text, position)) {
                    break;
                }
                append(Kind.SEPARATOR, new byte[] {'.'});
            } else if (count > 0
                    && letter.kind != Kind.MARK
                    && (letter.kind == Kind.UNSPACED) != (kinds[0] == Kind.UNSPACED)) {
                break;
            } else {
                append(letter.kind, letter.folded);
            }
            position += width;
        }
        starts[count] = runLength;
        if (kinds[0] == Kind.UNSPACED) {
            emitPairs();
        } else {
            emitParts();
        }
        return position;
    }

    private void append(Kind kind, byte[] folded) {
        if (kind != Kind.MARK) {
            if (count == kinds.length) {
                kinds = Arrays.copyOf(kinds, 2 * count);
                starts = Arrays.copyOf(starts, 2 * count + 1);
            }
            kinds[count] = kind;
            starts[count++] = runLength;
        }
        if (runLength + folded.length > run.length) {
            run = Arrays.copyOf(run, 2 * (runLength + folded.length));
        }
        for (byte next : folded) {
            run[runLength++] = next;
        }
    }

    private void emitPairs() {
        for (int i = 0; i < count; i++) {
            emit(i, i + 1);
            if (i + 1 < count) {
                emit(i, i + 2);
            }
        }
    }

    private void emitParts() {
        int partStart = 0;
        for (int i = 1; i < count; i++) {
            if (kinds[i] == Kind.SEPARATOR) {
                emit(partStart, i);
                partStart = i + 1;
            } else if (startsPart(i)) {
                emit(partStart, i);
                partStart = i;
            }
        }
        if (partStart > 0) {
            emit(partStart, count);
        }
        emit(0, count);
    }

    /** As in drain|Tank, Base64|Encoder and HTTP|Server, but not in URLs. */
    private boolean startsPart(int i) {
        if (kinds[i] != Kind.UPPER) {
            return false;
        }
        return kinds[i - 1] != Kind.UPPER
                || (i + 2 < count && kinds[i + 1] == Kind.LOWER && kinds[i + 2] == Kind.LOWER);
    }

    private void emit(int first, int end) {
        int from = starts[first];
        int to = starts[Math.min(end, first + MAX_WORD_LENGTH)];
        long hash = HASH_START;
        for (int i = from; i < to; i++) {
            hash = (hash ^ (run[i] & 0xFF)) * HASH_FACTOR;
        }
        listener.word(run, from, to, hash);
    }

    private Letter letter(int character) {
        if (character >= CACHED_LETTERS) {
            return Letter.of(character);
        }
        if (character >= letters.length) {
            letters = Arrays.copyOf(letters, CACHED_LETTERS);
        }
        Letter letter = letters[character];
        if (letter == null) {
            letter = Letter.of(character);
            letters[character] = letter;
        }
        return letter;
    }

    private static boolean isDecimalPoint(byte[] text, int at) {
        return text[at] == '.' && at + 1 < text.length && isDigit(text[at - 1]) && isDigit(text[at + 1]);
    }

    private static boolean isDigit(int ascii) {
        return ascii >= '0' && ascii <= '9';
    }

    private static int width(byte lead) {
        return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
    }

    private static int decode(byte[] text, int at, int width) {
        int character = width == 1 ? text[at] : text[at] & (0x7F >> width);
        for (int i = 1; i < width; i++) {
            character = character << 6 | (text[at + i] & 0x3F);
        }
        return character;
    }
}
