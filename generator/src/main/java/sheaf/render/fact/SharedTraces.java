package sheaf.render.fact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.store.BlockInput;
import sheaf.store.TraceRecords;
import sheaf.text.Digest;

/**
 * The traces that outputs share: what they read of settings and templates, and what each cache block read. One build
 * uses it, from any thread.
 */
public final class SharedTraces {
    /** A cache block whose facts are all up to date. The text is null while it is only in the store. */
    private record Block(
            TraceRecords.CachedBlock stored, @Nullable String text) {}

    private final TraceRecords records;
    private final Set<Long> storedIds;
    private final CommonReads.Table table = new CommonReads.Table();
    private final Map<Long, Trace> traces = new ConcurrentHashMap<>();
    private final Map<Long, Optional<String>> verdicts = new HashMap<>();
    private final Map<Long, Set<List<BlockInput>>> inputsByBlock = new ConcurrentHashMap<>();
    private final Map<Long, Block> blocksByKey = new ConcurrentHashMap<>();

    /** Loads the stored traces. */
    public SharedTraces(TraceRecords records) {
        this.records = records;
        records.all().forEach((id, packed) -> traces.put(id, Trace.unpack(packed)));
        storedIds = Set.copyOf(traces.keySet());
    }

    /** Checks the stored traces against the changed inputs, and offers the cache blocks that are up to date for reuse. */
    public void verify(Snapshot site, Set<Long> changed) {
        for (long id : storedIds) {
            verify(id, site, changed);
        }
        for (TraceRecords.CachedBlock block : records.blocks()) {
            if (whyStale(block.trace()).isEmpty()) {
                offer(new Block(block, null));
            }
        }
    }

    /** Describes the first fact of a stored trace that has changed; empty if the trace is up to date. */
    public Optional<String> whyStale(long id) {
        Optional<String> verdict = verdicts.get(id);
        return verdict != null ? verdict : Optional.of("the record of what it read");
    }

    /** The facts of some traces and of their parts. */
    public Set<Fact> facts(Set<Long> ids) {
        Set<Fact> facts = new LinkedHashSet<>();
        for (long id : reachable(ids)) {
            facts.addAll(requireNonNull(traces.get(id)).reads().facts());
        }
        return facts;
    }

    /** A trace that holds the reads of its parts itself, and so can be stored without them. */
    public Trace flatten(Trace trace) {
        var reads = new Reads();
        for (long id : reachable(trace.parts())) {
            reads.addAll(requireNonNull(traces.get(id)).reads());
        }
        reads.addAll(trace.reads());
        return new Trace(reads, Set.of(), trace.shown(), trace.needs(), trace.warnings());
    }

    /** Stores the traces that outputs use, with their cache blocks, and removes all others. */
    public void save(Set<Long> used) {
        Set<Long> live = reachable(used);
        for (long id : storedIds) {
            if (!live.contains(id)) {
                records.remove(id);
            }
        }
        for (long id : live) {
            if (!storedIds.contains(id)) {
                records.put(id, requireNonNull(traces.get(id)).pack());
            }
        }
        for (Block block : blocksByKey.values()) {
            if (block.text != null && live.contains(block.stored.trace())) {
                records.put(block.stored, block.text);
            }
        }
    }

    CommonReads.Table table() {
        return table;
    }

    /** Keeps a trace, and gives its id. The salt tells apart the traces of blocks that read the same. */
    long intern(Trace trace, long salt) {
        long id = Digest.mix(trace.reads().digest(), salt);
        for (long part : trace.parts()) {
            id = Digest.mix(id, part);
        }
        traces.putIfAbsent(id, trace);
        return id;
    }

    /** The sets of inputs that renderings of a block have read. */
    Set<List<BlockInput>> inputs(long block) {
        return inputsByBlock.getOrDefault(block, Set.of());
    }

    /** The text that is kept under a key, if any is; its trace then becomes a part of the given one. */
    @Nullable
    String reuse(long key, Trace into) {
        Block block = blocksByKey.get(key);
        if (block == null) {
            return null;
        }
        into.include(block.stored.trace(), requireNonNull(traces.get(block.stored.trace())));
        return block.text != null ? block.text : records.text(block.stored);
    }

    void keep(TraceRecords.CachedBlock block, String text) {
        offer(new Block(block, text));
    }

    private void offer(Block block) {
        blocksByKey.putIfAbsent(block.stored.key(), block);
        inputsByBlock
                .computeIfAbsent(block.stored.block(), unused -> ConcurrentHashMap.newKeySet())
                .add(block.stored.inputs());
    }

    private Optional<String> verify(long id, Snapshot site, Set<Long> changed) {
        Trace trace = traces.get(id);
        if (trace != null && !verdicts.containsKey(id)) {
            Optional<String> verdict =
                    Optional.ofNullable(trace.reads().firstStale(site, changed)).map(Fact::describe);
            for (long part : trace.parts()) {
                verdict = verdict.isPresent() ? verdict : verify(part, site, changed);
            }
            verdicts.put(id, verdict);
        }
        return whyStale(id);
    }

    private Set<Long> reachable(Set<Long> roots) {
        Set<Long> found = new LinkedHashSet<>();
        Deque<Long> next = new ArrayDeque<>(roots);
        for (Long id = next.poll(); id != null; id = next.poll()) {
            Trace trace = traces.get(id);
            if (trace != null && found.add(id)) {
                next.addAll(trace.parts());
            }
        }
        return found;
    }
}
