package sheaf.pipeline.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.files.Layers;
import sheaf.files.SourceFile;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.HeapRoom;
import sheaf.pipeline.work.Workers;
import sheaf.render.fact.Input;
import sheaf.render.fact.Trace;
import sheaf.scan.Scanner;
import sheaf.site.resource.Themes;
import sheaf.site.settings.Settings;
import sheaf.store.FileKind;
import sheaf.store.FileRecords;
import sheaf.store.Store;
import sheaf.store.document.Documents;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Unpacker;

/** Brings the stored documents and digests up to date with the source files, reading only those that may have changed. */
public final class Sources {
    private static final String PENDING = "pending";

    private final Store store;
    private final Documents documents;
    private final TypesetFormulas formulas;
    private final Map<String, FileRecords.Seen> seen;

    /** The inputs that have changed since the outputs were last written. They outlast a build that fails or is killed. */
    private final Set<Long> pending = ConcurrentHashMap.newKeySet();

    /**
     * By path, the files that an earlier update found the store to agree with, under the same rules. A scan keeps the
     * objects of those that it did not look at again, so the same object means no change, however young its stamp is.
     */
    private final Map<String, SourceFile> known = new HashMap<>();

    private long rules;

    public Sources(Store store) {
        this.store = store;
        documents = store.documents();
        formulas = new TypesetFormulas(store);
        seen = store.files().all();
        byte[] stored = store.state().bytes(PENDING);
        if (stored.length > 0) {
            pending.addAll(Trace.boxed(new Unpacker(stored).numbers()));
        }
    }

    public Documents documents() {
        return documents;
    }

    public TypesetFormulas formulas() {
        return formulas;
    }

    /** Zero for a file that could not be read. */
    public long digest(String path) {
        FileRecords.Seen file = seen.get(path);
        return file == null ? 0 : file.digest();
    }

    FileKind kind(String path) {
        FileRecords.Seen file = seen.get(path);
        return file == null ? FileKind.ORDINARY : file.kind();
    }

    public Set<Long> pending() {
        return Collections.unmodifiableSet(pending);
    }

    /** Notes, with the next commit, that the outputs have caught up. */
    public void settle() {
        pending.clear();
        savePending();
    }

    /** Commits what it finds, and says how many pages it parsed. */
    public int update(
            Scanner scan, Settings settings, Workers workers, BuildListener listener, Collection<Diagnostic> problems) {
        store.stopReading();
        documents.release();
        var templates = new Layers(Themes.layers(settings, scan.files(), problems), "templates/", scan.files());
        var reader = new SourceReader(
                scan.layout(),
                settings,
                settings.markup().withTemplates(templates.paths()),
                formulas.typesetter(settings.markup()),
                documents);
        boolean first = known.isEmpty();
        List<SourceFile> doubtful = doubtful(scan, reader);
        long added =
                doubtful.stream().filter(file -> !seen.containsKey(file.path())).count();
        boolean anyGone = first || seen.size() + added != scan.files().size();
        Map<String, FileRecords.Seen> read = new ConcurrentHashMap<>();
        var room = new HeapRoom();
        try (reader) {
            workers.start(
                            doubtful,
                            "Reading",
                            listener,
                            file -> room.take(
                                    file,
                                    () -> read(file, reader, problems).ifPresent(now -> read.put(file.path(), now))))
                    .close();
        }
        for (SourceFile file : doubtful) {
            FileRecords.Seen now = read.get(file.path());
            if (now == null) {
                reader.removePages(file.path());
            } else if (reader.isStored(file, now)) {
                known.put(file.path(), file);
            }
        }
        Set<String> gone = anyGone ? gone(scan) : Set.of();
        gone.forEach(reader::removePages);
        gone.forEach(known::remove);
        documents.flush();
        doubtful.forEach(file -> remember(file.path(), read.get(file.path())));
        gone.forEach(path -> remember(path, null));
        reader.changed().forEach(this::markChanged);
        formulas.save();
        savePending();
        store.commit();
        return reader.parsed();
    }

    private Optional<FileRecords.Seen> read(SourceFile file, SourceReader reader, Collection<Diagnostic> problems) {
        Optional<FileRecords.Seen> now = reader.read(file, problems);
        if (HeapRoom.isNeededBy(file)) {
            // Its rows would otherwise wait in memory, beside those of the next large page.
            documents.flush();
        }
        return now;
    }

    /** The files that have to be read. */
    @SuppressWarnings("ReferenceEquality")
    private List<SourceFile> doubtful(Scanner scan, SourceReader reader) {
        if (rules != reader.rules()) {
            rules = reader.rules();
            known.clear();
        }
        List<SourceFile> doubtful = new ArrayList<>();
        for (SourceFile file : scan.files().values()) {
            if (known.put(file.path(), file) != file && !reader.isKnown(file, seen.get(file.path()))) {
                known.remove(file.path());
                doubtful.add(file);
            }
        }
        return doubtful;
    }

    private Set<String> gone(Scanner scan) {
        Set<String> gone = new HashSet<>(seen.keySet());
        documents.all().forEach(document -> gone.add(document.origin().path()));
        scan.files().keySet().forEach(gone::remove);
        return gone;
    }

    private void remember(String path, FileRecords.@Nullable Seen now) {
        FileRecords.Seen before = now == null ? seen.remove(path) : seen.put(path, now);
        if (now == null) {
            store.files().remove(path);
        } else if (!now.equals(before)) {
            store.files().put(path, now);
        }
        if (now == null || before == null || now.digest() != before.digest()) {
            markChanged(path);
        }
    }

    private void markChanged(String path) {
        pending.add(Input.SOURCE.id(path));
    }

    private void savePending() {
        store.state().put(PENDING, new Packer().numbers(Trace.unboxed(pending)).bytes());
    }
}
