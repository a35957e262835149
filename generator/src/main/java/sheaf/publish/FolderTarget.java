package sheaf.publish;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicInteger;
import sheaf.files.Volume;
import sheaf.pipeline.work.BuildListener;

/** A folder, here or on a server, which is changed file by file while it may be being served. */
final class FolderTarget implements Target {
    private final Release release;
    private final SentRecord record;
    private final TargetFiles files;
    private final FolderPlan plan;

    FolderTarget(Destination destination, Volume volume, Release release, boolean force) throws IOException {
        this.release = release;
        record = new SentRecord(volume, destination);
        files = new TargetFiles(volume);
        plan = new FolderPlan(destination, release, record, files, force);
    }

    @Override
    public List<Change> changes() {
        return plan.changes();
    }

    @Override
    public SortedSet<String> left() {
        return plan.left();
    }

    /** After an interruption, the next run's plan finds which of the expected files have arrived. */
    @Override
    public void apply(BuildListener listener) throws IOException {
        List<Change> changes = changes();
        // These go first, since on a full disk they may hold the room that the record needs.
        Overlapped.forEach(record.unsure(), files::deletePartial);
        record.found().keySet().stream()
                .filter(path -> !release.paths().contains(path))
                .toList()
                .forEach(record::forget);
        release.digests().forEach(record::confirm);
        changes.forEach(change -> record.expect(change.path()));
        files.makeTop();
        record.save();
        Set<String> inTheWay = plan.inTheWay();
        Overlapped.forEach(inTheWay, this::delete);
        Overlapped.forEach(plan.hollow(), files::deleteHollow);
        var done = new AtomicInteger(inTheWay.size());
        for (Change.Phase phase : Change.Phase.values()) {
            List<String> paths = changes.stream()
                    .filter(change -> change.phase() == phase && !inTheWay.contains(change.path()))
                    .map(Change::path)
                    .toList();
            Overlapped.forEach(paths, path -> {
                if (phase == Change.Phase.DELETIONS) {
                    delete(path);
                } else {
                    send(path);
                }
                listener.progress("Sending", done.incrementAndGet(), changes.size());
            });
            record.save();
        }
    }

    private void send(String path) throws IOException {
        files.put(path, release.file(path));
        record.confirm(path, release.digest(path));
    }

    private void delete(String path) throws IOException {
        files.delete(path);
        record.forget(path);
    }
}
