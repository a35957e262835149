package sheaf.pipeline.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.pipeline.work.Workers;
import sheaf.store.OutputRecord;
import sheaf.store.OutputRecords;
import sheaf.text.Digest;

/** How one build changes the last one's files. What it neither makes nor drops is kept. Any thread may add to it. */
public final class OutputChanges {
    /** Why a file was made, and what that read. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Making(String reason, byte[] facts) {}

    private final Map<String, OutputRecord> before;
    private final OutputFolder folder;
    private final Stage stage;
    private final boolean trusting;
    private final Map<String, OutputRecord> changed = new ConcurrentHashMap<>();
    private final Set<String> dropped = ConcurrentHashMap.newKeySet();
    private final Map<String, Making> made = new ConcurrentHashMap<>();

    /** If {@code trusting}, the output folder is known to be unchanged, so records are believed without checking files. */
    public OutputChanges(Map<String, OutputRecord> before, OutputFolder folder, Stage stage, boolean trusting) {
        this.before = before;
        this.folder = folder;
        this.stage = stage;
        this.trusting = trusting;
    }

    /** The records that the last build left, by path. */
    public Map<String, OutputRecord> before() {
        return before;
    }

    public boolean isTrusting() {
        return trusting;
    }

    /** Visits the records that this build will leave. */
    public void forEachAfter(Consumer<OutputRecord> visitor) {
        changed.values().forEach(visitor);
        before.forEach((path, record) -> {
            if (!changed.containsKey(path) && !dropped.contains(path)) {
                visitor.accept(record);
            }
        });
    }

    /** The record with the file's present stamp, or null if the file is not what the record says. */
    public @Nullable OutputRecord intact(OutputRecord record) {
        if (trusting) {
            return record;
        }
        OutputFolder.Present present = folder.present(record.path(), record);
        if (present == null || present.digest() != record.digest()) {
            return null;
        }
        return present.stamp() == record.stamp() ? record : record.withStamp(present.stamp());
    }

    /** The bytes of a file of the last build, or null if they are not what its record says. */
    public byte @Nullable [] read(String path) {
        OutputRecord record = before.get(path);
        byte[] bytes = record == null ? null : folder.read(path);
        return record != null && bytes != null && Digest.of(bytes) == record.digest() ? bytes : null;
    }

    /** Gives up a file of the last build, unless it is kept or made again afterwards. */
    public void drop(String path) {
        dropped.add(path);
    }

    public void keep(OutputRecord record) {
        dropped.remove(record.path());
        if (!record.equals(before.get(record.path()))) {
            changed.put(record.path(), record);
        }
    }

    /** Takes a file that was made anew. It is staged only if the output folder does not hold the same already. */
    public void make(OutputRecord record, String reason, byte[] facts, Consumer<Stage> writer) {
        OutputFolder.Present present = folder.present(record.path(), before.get(record.path()));
        boolean same = present != null && present.digest() == record.digest();
        if (!same) {
            writer.accept(stage);
        }
        keep(present != null && same ? record.withStamp(present.stamp()) : record);
        made.put(record.path(), new Making(reason, facts));
    }

    public int written() {
        return stage.paths().size();
    }

    /** Changes the output folder, and gives the paths that were written or removed. */
    public Set<String> commitFiles() throws IOException {
        Set<String> obsolete = new HashSet<>(trusting ? dropped : folder.owned());
        obsolete.removeIf(path -> changed.containsKey(path) || (before.containsKey(path) && !dropped.contains(path)));
        folder.commit(stage, obsolete);
        obsolete.addAll(stage.paths());
        return obsolete;
    }

    /** Changes the records to match, in the store and in memory, and gives all of them. */
    public Collection<OutputRecord> commitRecords(OutputRecords records, Workers workers) {
        // SQLite inserts fastest in the order of the primary key.
        List<String> paths = changed.keySet().stream().sorted().toList();
        workers.runAll(
                () -> stage.paths()
                        .forEach(path -> keep(requireNonNull(changed.get(path)).withStamp(folder.stamp(path)))),
                () -> paths.forEach(path -> {
                    Making making = made.get(path);
                    if (making != null) {
                        records.putReads(path, making.reason, making.facts);
                    }
                }));
        records.update(
                before,
                dropped,
                paths.stream().map(path -> requireNonNull(changed.get(path))).toList());
        dropped.forEach(before::remove);
        before.putAll(changed);
        return before.values();
    }
}
