package sheaf.search;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Carries the pages that changed into the shards that they touch: first texts, then words, then spellings and titles. */
final class Update {
    /** Only words of these lengths, and with no digit, are offered as corrections. */
    private static final int SHORTEST_SPELLING = 3;

    private static final int LONGEST_SPELLING = 24;

    private final Corpus corpus;
    private final Layout layout;
    private final Slots slots;
    private final Shards shards;
    private final Map<Integer, TitleShard> titleShards = new ConcurrentHashMap<>();
    private final Map<Integer, Map<String, Integer>> spellingChanges = new ConcurrentHashMap<>();
    private volatile boolean lost;

    Update(Corpus corpus, Layout layout, Slots slots, Shards shards) {
        this.corpus = corpus;
        this.layout = layout;
        this.slots = slots;
        this.shards = shards;
    }

    /**
     * Brings the shards up to date.
     *
     * @param versions the slots' versions in the index that the shards hold now
     * @return false if a shard that was needed is lost, which leaves the work half done
     */
    boolean from(long[] versions) {
        List<List<Integer>> blocks = changedSlotsByBlock(versions);
        // Each job has a dictionary of its own, which has to be merged with the others, so there are few of them.
        int jobs = Math.min(blocks.size(), 2 * Runtime.getRuntime().availableProcessors());
        List<Map<Integer, Map<String, Changes>>> changes = new ArrayList<>(Collections.nCopies(jobs, Map.of()));
        run(jobs, job -> {
            var words = new WordChanges();
            for (List<Integer> block : blocks.subList(job * blocks.size() / jobs, (job + 1) * blocks.size() / jobs)) {
                replacePages(block, versions, words);
            }
            changes.set(job, words.byShard(layout));
        });

        Set<Integer> touched = new TreeSet<>();
        changes.forEach(job -> touched.addAll(job.keySet()));
        runEach(touched, shard -> editWords(shard, changes));
        runEach(spellingChanges.entrySet(), shard -> editSpellings(shard.getKey(), shard.getValue()));
        runEach(titleShards.values(), shard -> shard.write(shards));
        return !lost;
    }

    private List<List<Integer>> changedSlotsByBlock(long[] versions) {
        long[] current = slots.versions();
        Map<Integer, List<Integer>> blocks = new TreeMap<>();
        for (int slot = 0; slot < versions.length; slot++) {
            if (versions[slot] != current[slot]) {
                blocks.computeIfAbsent(layout.block(slot), block -> new ArrayList<>())
                        .add(slot);
            }
        }
        return new ArrayList<>(blocks.values());
    }

    private void replacePages(List<Integer> block, long[] versions, WordChanges words) {
        var texts = new TextBlock(layout, shards);
        for (int slot : block) {
            TitleShard titles = titleShards.computeIfAbsent(
                    layout.titleShard(slot), shard -> new TitleShard(shard, layout, shards));
            StoredPage before = versions[slot] == Slots.VACANT ? null : texts.remove(slot, titles.title(slot));
            StoredPage after = null;
            if (slots.versions()[slot] != Slots.VACANT) {
                after = StoredPage.of(corpus.url(slots.page(slot)), corpus.load(slots.page(slot)));
                texts.add(slot, after);
            }
            titles.set(slot, after);
            words.replace(slot, before, after);
        }
        texts.write();
    }

    private void editWords(int shard, List<Map<Integer, Map<String, Changes>>> changesOfJobs) {
        Map<String, List<Changes>> changes = new HashMap<>();
        for (Map<Integer, Map<String, Changes>> job : changesOfJobs) {
            job.getOrDefault(shard, Map.of())
                    .forEach((word, list) -> changes.computeIfAbsent(word, key -> new ArrayList<>())
                            .add(list));
        }
        ByteBuffer table = WordTable.edit(shards.read(shard), changes, this::editPostings);
        shards.write(shard, table, layout.packing());
    }

    private byte[] editPostings(String word, byte[] stored, List<Changes> changes) {
        var merged = new Postings(stored, changes);
        int commonness = commonness(merged.pages());
        if (layout.spellings() > 0 && commonness != commonness(merged.pagesBefore()) && isSpelling(word)) {
            spellingChanges
                    .computeIfAbsent(layout.spellingShard(word), shard -> new ConcurrentHashMap<>())
                    .put(word, commonness);
        }
        return merged.toArray();
    }

    private void editSpellings(int shard, Map<String, Integer> changes) {
        ByteBuffer table = WordTable.edit(
                shards.read(shard),
                changes,
                (word, stored, commonness) -> commonness == 0 ? new byte[0] : new byte[] {commonness.byteValue()});
        shards.write(shard, table, Packing.TIGHT);
    }

    /** 0 for no page, 1 for up to 3, 2 for up to 15, and so on: enough to choose between corrections, and seldom changed. */
    private static int commonness(int pages) {
        return (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(pages)) / 2;
    }

    private static boolean isSpelling(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.isDigit(word.charAt(i)) || Letter.isUnspaced(word.charAt(i))) {
                return false;
            }
        }
        return word.length() >= SHORTEST_SPELLING && word.length() <= LONGEST_SPELLING;
    }

    private <T> void runEach(Collection<T> items, Consumer<T> job) {
        List<T> list = new ArrayList<>(items);
        run(list.size(), index -> job.accept(list.get(index)));
    }

    private void run(int count, IntConsumer job) {
        if (lost || count == 0) {
            return;
        }
        corpus.runAll(count, index -> {
            try {
                job.accept(index);
            } catch (Shards.Lost e) {
                lost = true;
            }
        });
    }
}
