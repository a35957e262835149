package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects how each word's postings change as pages are replaced, by rising slot. One instance serves one thread.
 *
 * <p>Changes are logged page by page and sorted by word at the end, because appending to thousands of lists in turn would
 * miss the processor's cache nearly every time.
 */
final class WordChanges implements Tokenizer.Listener {
    /** Headings are in the text too, where they count once more. */
    private static final int HEADING_COUNT = 3;

    private static final int TAG_COUNT = 6;

    /** A text is read no further once it has had so many different words. No prose has, but a dump of data may. */
    static final int MAX_WORDS_OF_PAGE = 250_000;

    private final Tokenizer tokenizer = new Tokenizer(this);
    private final Vocabulary vocabulary = new Vocabulary();

    /** For each slot, its changes keyed by word. */
    private final Map<Integer, Changes> log = new LinkedHashMap<>();

    /** By word: its use in the page being read and in the page that was there before, and the room that its changes take. */
    private int[] uses = new int[1024];

    private int[] oldUses = new int[1024];
    private int[] sizes = new int[1024];

    /** The words of those two pages. */
    private int[] seen = new int[1024];

    private int seenCount;

    /** How many different words the page being read has had. */
    private int wordsOfPage;

    /** What a word in the field being read adds to its use: a count or the title's bit, and the part if it is the first. */
    private int count;

    private int titleBit;
    private int part;

    void replace(int slot, @Nullable StoredPage before, @Nullable StoredPage after) {
        if (before != null) {
            read(before);
            for (int i = 0; i < seenCount; i++) {
                oldUses[seen[i]] = uses[seen[i]];
                uses[seen[i]] = Postings.UNUSED;
            }
        }
        if (after != null) {
            read(after);
        }
        var changes = new int[after != null && after.parts.size() > 1 ? 2 * seenCount : seenCount];
        int end = 0;
        for (int i = 0; i < seenCount; i++) {
            int id = seen[i];
            if (uses[id] != oldUses[id]) {
                int start = end;
                end = Changes.put(changes, start, id, uses[id]);
                sizes[id] += end - start;
            }
            uses[id] = Postings.UNUSED;
            oldUses[id] = Postings.UNUSED;
        }
        seenCount = 0;
        log.put(slot, new Changes(changes, 0, end));
    }

    /** The changes keyed by slot, under the number of the shard that they belong in and then their word. */
    Map<Integer, Map<String, Changes>> byShard(Layout layout) {
        var ends = new int[vocabulary.size()];
        int total = 0;
        for (int id = 0; id < ends.length; id++) {
            ends[id] = total;
            total += sizes[id];
        }
        var sorted = new int[total];
        log.forEach((slot, changes) -> scatter(slot, changes, sorted, ends));
        Map<Integer, Map<String, Changes>> shards = new HashMap<>();
        for (int id = 0; id < ends.length; id++) {
            if (sizes[id] > 0) {
                String word = vocabulary.word(id);
                shards.computeIfAbsent(layout.wordShard(word), shard -> new HashMap<>())
                        .put(word, new Changes(sorted, ends[id] - sizes[id], ends[id]));
            }
        }
        return shards;
    }

    private static void scatter(int slot, Changes changes, int[] sorted, int[] ends) {
        while (changes.next()) {
            ends[changes.key()] = Changes.put(sorted, ends[changes.key()], slot, changes.use());
        }
    }

    private void read(StoredPage page) {
        wordsOfPage = 0;
        for (int i = 0; i < page.parts.size() && wordsOfPage < MAX_WORDS_OF_PAGE; i++) {
            read(page.parts.get(i), 1, 0, i < StoredPage.MAX_KEPT_PARTS ? i : 0);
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
        int id = vocabulary.idOf(bytes, from, to, hash);
        if (id == uses.length) {
            grow();
        }
        int use = uses[id];
        if (use == Postings.UNUSED) {
            use = part << Postings.PART_SHIFT;
            wordsOfPage++;
            if (oldUses[id] == Postings.UNUSED) {
                seen[seenCount++] = id;
            }
        }
        int room = Postings.MAX_COUNT - ((use >> Postings.COUNT_SHIFT) & Postings.MAX_COUNT);
        uses[id] = (use + (Math.min(count, room) << Postings.COUNT_SHIFT)) | titleBit;
    }

    private void grow() {
        int capacity = 2 * uses.length;
        uses = Arrays.copyOf(uses, capacity);
        oldUses = Arrays.copyOf(oldUses, capacity);
        sizes = Arrays.copyOf(sizes, capacity);
        seen = Arrays.copyOf(seen, capacity);
    }
}
