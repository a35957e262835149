package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The form of a word shard and of a spelling shard: sorted words, each with a value.
 *
 * <p>Like things compress best side by side, so there are three fields. The first has the words, each as the number of
 * bytes that it shares with the one before and a field of the rest. The second has the values' lengths, the third the values.
 */
final class WordTable {
    private final ByteWriter words = new ByteWriter(1024);
    private final ByteWriter lengths = new ByteWriter(256);
    private final ByteWriter values;
    private byte[] lastWord = new byte[0];

    /** Gives a word's new value from the one stored. An empty value stands for a word that is not in the table. */
    interface Edit<C> {
        byte[] apply(String word, byte[] stored, C change);
    }

    private WordTable(int capacity) {
        values = new ByteWriter(capacity);
    }

    /** Copies a table, with an edit to each of the changed words. An empty table has no bytes. */
    static <C> ByteBuffer edit(byte[] stored, Map<String, C> changes, Edit<C> edit) {
        List<Change<C>> sorted = new ArrayList<>(changes.size());
        changes.forEach((word, change) -> sorted.add(new Change<>(word, change)));
        Collections.sort(sorted);
        var table = new WordTable(stored.length + 1024);
        var old = new Cursor(stored);
        for (Change<C> change : sorted) {
            for (; old.hasWord() && Arrays.compareUnsigned(old.word, change.bytes) < 0; old.advance()) {
                table.add(old.word, old.value);
            }
            byte[] value = new byte[0];
            if (Arrays.equals(old.word, change.bytes)) {
                value = old.value;
                old.advance();
            }
            table.add(change.bytes, edit.apply(change.word, value, change.change));
        }
        for (; old.hasWord(); old.advance()) {
            table.add(old.word, old.value);
        }
        return table.finish();
    }

    private void add(byte[] word, byte[] value) {
        if (value.length > 0) {
            int shared = Arrays.mismatch(lastWord, word);
            words.number(shared);
            words.number(word.length - shared);
            words.raw(word, shared, word.length);
            lengths.number(value.length);
            values.raw(value, 0, value.length);
            lastWord = word;
        }
    }

    private ByteBuffer finish() {
        var out = new ByteWriter(1024);
        if (lastWord.length > 0) {
            out.field(words.toArray());
            out.field(lengths.toArray());
            out.field(values.toArray());
        }
        return out.view();
    }

    private static final class Change<C> implements Comparable<Change<C>> {
        final String word;
        final byte[] bytes;
        final C change;

        Change(String word, C change) {
            this.word = word;
            this.bytes = word.getBytes(UTF_8);
            this.change = change;
        }

        @Override
        public int compareTo(Change<C> other) {
            return Arrays.compareUnsigned(bytes, other.bytes);
        }
    }

    private static final class Cursor {
        private final ByteReader words;
        private final ByteReader lengths;
        private final ByteReader values;
        private byte[] word = new byte[0];
        private byte[] value = new byte[0];

        Cursor(byte[] stored) {
            var in = new ByteReader(stored.length == 0 ? new byte[3] : stored);
            words = new ByteReader(in.field());
            lengths = new ByteReader(in.field());
            values = new ByteReader(in.field());
            advance();
        }

        boolean hasWord() {
            return word.length > 0;
        }

        void advance() {
            if (!words.hasMore()) {
                word = new byte[0];
                return;
            }
            int shared = words.number();
            byte[] rest = words.field();
            word = Arrays.copyOf(word, shared + rest.length);
            System.arraycopy(rest, 0, word, shared, rest.length);
            value = values.raw(lengths.number());
        }
    }
}
