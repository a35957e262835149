package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects how each word's postings change as pages are replaced, by rising slot. One instance serves one thread. */
final class WordChanges implements Tokenizer.Listener {
    /** Headings are in the text too, where they count once more. */
    private static final int HEADING_COUNT = 3;

    private static final int TAG_COUNT = 6;

    /** Words are told apart by their 64-bit hashes alone, which spares comparing the letters of each one read. */
    private static final class Word {
        final long hash;
        final String text;
        final Postings changes = new Postings(12);
        int oldUse;
        int use;

        Word(long hash, String text) {
            this.hash = hash;
            this.text = text;
        }
    }

    private final Tokenizer tokenizer = new Tokenizer(this);
    private final List<Word> all = new ArrayList<>();
    private @Nullable Word[] table = new Word[1 << 10];

    /** The words of the old and the new page in the current slot. */
    private Word[] seen = new Word[1 << 10];

    private int seenCount;

    /** What each word of the field being read adds to its use: a count or the title's bit, and the part if it is the first. */
    private int count;

    private int titleBit;
    private int part;

    void replace(int slot, @Nullable StoredPage before, @Nullable StoredPage after) {
        if (before != null) {
            read(before);
            for (int i = 0; i < seenCount; i++) {
                seen[i].oldUse = seen[i].use;
                seen[i].use = Postings.UNUSED;
            }
        }
        if (after != null) {
            read(after);
        }
        for (int i = 0; i < seenCount; i++) {
            Word word = seen[i];
            if (word.use != word.oldUse) {
                word.changes.add(slot, word.use);
            }
            word.use = Postings.UNUSED;
            word.oldUse = Postings.UNUSED;
        }
        seenCount = 0;
    }

    /** The changes, by the number of the shard that they belong in and then by word. */
    Map<Integer, Map<String, Postings>> byShard(Layout layout) {
        Map<Integer, Map<String, Postings>> shards = new HashMap<>();
        for (Word word : all) {
            if (word.changes.pages() > 0) {
                shards.computeIfAbsent(layout.wordShard(word.text), shard -> new HashMap<>())
                        .put(word.text, word.changes);
            }
        }
        return shards;
    }

    private void read(StoredPage page) {
        for (int i = 0; i < page.parts.size(); i++) {
            read(page.parts.get(i), 1, 0, i);
        }
        read(page.headings, HEADING_COUNT, 0, 0);
        read(page.tags, TAG_COUNT, 0, 0);
        read(page.title.getBytes(UTF_8), 0, Postings.IN_TITLE, 0);
    }

    private void read(byte[] field, int fieldCount, int fieldTitleBit, int fieldPart) {
        count = fieldCount;
        titleBit = fieldTitleBit;
        part = fieldPart;
        tokenizer.scan(field);
    }

    @Override
    public void word(byte[] bytes, int from, int to, long hash) {
        int index = indexOf(hash);
        Word word = table[index];
        if (word == null) {
            word = add(index, new Word(hash, new String(bytes, from, to - from, UTF_8)));
        }
        int use = word.use;
        if (use == Postings.UNUSED) {
            use = part << Postings.PART_SHIFT;
            if (word.oldUse == Postings.UNUSED) {
                if (seenCount == seen.length) {
                    seen = Arrays.copyOf(seen, 2 * seenCount);
                }
                seen[seenCount++] = word;
            }
        }
        int room = Postings.MAX_COUNT - ((use >> Postings.COUNT_SHIFT) & Postings.MAX_COUNT);
        word.use = (use + (Math.min(count, room) << Postings.COUNT_SHIFT)) | titleBit;
    }

    /** Where the word with this hash is, or would go. */
    private int indexOf(long hash) {
        @Nullable Word[] words = table;
        int mask = words.length - 1;
        int index = (int) (hash >>> 36) & mask;
        for (Word word = words[index]; word != null && word.hash != hash; word = words[index]) {
            index = (index + 1) & mask;
        }
        return index;
    }

    private Word add(int index, Word word) {
        table[index] = word;
        all.add(word);
        if (2 * all.size() > table.length) {
            table = new Word[4 * table.length];
            for (Word known : all) {
                table[indexOf(known.hash)] = known;
            }
        }
        return word;
    }
}
