package sheaf.publish.folder;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicInteger;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.target.Change;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.remote.RemoteFiles;

/** Publishes to a folder file by file, in an order that lets it be served meanwhile. */
final class FolderPublication implements Publication {
    private final RemoteFiles remote;
    private final Release release;
    private final SentRecord record;
    private final TargetFiles files;
    private final FolderPlan plan;

    FolderPublication(PublishTarget target, RemoteFiles remote, Release release, boolean force) throws IOException {
        this.remote = remote;
        this.release = release;
        record = new SentRecord(remote, target);
        files = new TargetFiles(remote);
        plan = new FolderPlan(target, release, record, files, force);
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
        record.save();
        Set<String> inTheWay = plan.inTheWay();
        Overlapped.forEach(inTheWay, this::delete);
        Overlapped.forEach(plan.emptiedFolders(), files::deleteEmptyTree);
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

    @Override
    public void close() throws IOException {
        remote.close();
    }

    private void send(String path) throws IOException {
        remote.put(path, release.file(path));
        record.confirm(path, release.digest(path));
    }

    private void delete(String path) throws IOException {
        files.delete(path);
        record.forget(path);
    }
}
