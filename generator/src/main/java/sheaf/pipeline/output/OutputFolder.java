package sheaf.pipeline.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.FileTrees;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.Stat;
import sheaf.store.OutputRecord;
import sheaf.text.Digest;
import sheaf.text.Slugs;

/**
 * The folder that the site is written to. The manifest names a path before its file is written and until it is deleted,
 * so after a kill at any moment the next build still knows what is its own.
 */
public final class OutputFolder {
    /** A file as it is now. */
    record Present(long digest, long stamp) {}

    /** Where the staged files wait inside the output folder, so that a rename is enough to put each in its place. */
    static final String INCOMING = ".sheaf-incoming";

    private final Path root;
    private final Path folder;
    private final OutputGuard guard;
    private final NavigableSet<String> owned = new TreeSet<>();
    private final Map<String, Present> lookedAt = new HashMap<>();
    private boolean listed;

    /**
     * Learns what Sheaf owns in a folder, and clears away the temporary files of a build that was killed.
     *
     * @param records of the last build, which make up for a manifest that was deleted, damaged or cut short
     * @throws SiteException if the folder is someone else's
     */
    public OutputFolder(Path root, Path folder, Collection<OutputRecord> records) throws IOException {
        this.root = root;
        this.folder = folder;
        guard = new OutputGuard(root, folder);
        Optional<List<String>> manifest = Manifest.read(folder, SitePaths.shown(root, folder));
        listed = manifest.isPresent();
        manifest.ifPresent(owned::addAll);
        if (Files.isDirectory(folder)) {
            reclaim(records);
            if (owned.isEmpty() && !Files.exists(folder.resolve(Layout.MANIFEST))) {
                guard.checkEmpty();
            }
            deleteTemporaryFiles();
        }
    }

    /** Whether the folder is still there as this object last left it. */
    public boolean isIntact() {
        return listed && Files.exists(folder.resolve(Layout.MANIFEST));
    }

    /** Looks at the files ahead of the questions about them. Nothing may be asked meanwhile. */
    public void lookAhead(Collection<OutputRecord> records) {
        for (OutputRecord record : records) {
            Present present = present(record.path(), record);
            if (present != null) {
                lookedAt.put(record.path(), present);
            }
        }
    }

    /** Sheaf's own file at a path, or null. Its bytes are read only if its stamp is not the record's. Any thread may ask. */
    @Nullable
    Present present(String path, @Nullable OutputRecord record) {
        try {
            Present known = lookedAt.get(path);
            return known != null || !owned.contains(path) ? known : look(path, record);
        } catch (IOException e) {
            return null;
        }
    }

    byte @Nullable [] read(String path) {
        try {
            return Files.readAllBytes(folder.resolve(path));
        } catch (IOException e) {
            return null;
        }
    }

    long stamp(String path) {
        try {
            Stat stat = Stat.of(folder.resolve(path));
            return stat == null ? 0 : stat.stamp();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Set<String> owned() {
        return Collections.unmodifiableSet(owned);
    }

    /** Removes the files that no longer belong, and moves the staged ones in. */
    void commit(Stage stage, Set<String> obsolete) throws IOException {
        lookedAt.clear();
        if (!stage.paths().isEmpty()) {
            // Where names ignore case, a file that was renamed by case alone is found under its new name too.
            Set<String> folded = obsolete.stream().map(Slugs::fold).collect(Collectors.toSet());
            guard.checkRoom(stage.folder(), folder, path -> owned.contains(path) || folded.contains(Slugs.fold(path)));
        }
        boolean relisting = !listed || !obsolete.isEmpty() || !owned.containsAll(stage.paths());
        if (!relisting && stage.paths().isEmpty()) {
            return;
        }
        Files.createDirectories(folder);
        listed = false;
        owned.addAll(stage.paths());
        obsolete.forEach(owned::remove);
        try {
            prepare(stage, relisting);
            for (String path : obsolete) {
                remove(path);
            }
            if (relisting) {
                Manifest.replace(folder);
            }
            if (!stage.paths().isEmpty()) {
                merge(folder.resolve(INCOMING), folder);
            }
            listed = true;
        } finally {
            deleteTemporaryFiles();
        }
    }

    /** Writes all that takes room on the output's device, so that a full disk shows before any file is lost. */
    private void prepare(Stage stage, boolean relisting) {
        try {
            if (!stage.paths().isEmpty()) {
                stage.transferTo(folder.resolve(INCOMING));
            }
            if (relisting) {
                Manifest.prepare(folder, owned);
            }
        } catch (IOException e) {
            // The exception itself would name a temporary file, perhaps on the other device.
            throw new SiteException(FileFaults.cannotWrite(root, folder, new IOException(FileFaults.reason(e), e)));
        }
    }

    private void deleteTemporaryFiles() throws IOException {
        for (String name : List.of(INCOMING, Manifest.PARTIAL)) {
            // On a read-only device, deleting fails even where there is nothing to delete.
            if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                FileTrees.delete(folder.resolve(name));
            }
        }
    }

    /**
     * Takes back the files that the last build wrote and the manifest leaves out. Past the manifest's last line, where
     * it may have been cut, the same bytes are proof enough. Before that line it must be the very same file, since the
     * last build may have written to another folder, and this one may hold a user's copy.
     */
    private void reclaim(Collection<OutputRecord> records) throws IOException {
        String lastListed = owned.isEmpty() ? "" : owned.last();
        for (OutputRecord record : records) {
            String path = record.path();
            Present present = owned.contains(path) || !Manifest.isInside(path) ? null : look(path, record);
            if (present != null
                    && present.digest == record.digest()
                    && (present.stamp == record.stamp() || path.compareTo(lastListed) > 0)) {
                owned.add(path);
                listed = false;
            }
        }
    }

    private @Nullable Present look(String path, @Nullable OutputRecord record) throws IOException {
        Path file = folder.resolve(path);
        Stat stat = Stat.of(file);
        if (stat == null || stat.kind() != Stat.Kind.FILE) {
            return null;
        }
        if (record != null && record.stamp() == stat.stamp()) {
            return new Present(record.digest(), stat.stamp());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Present(Digest.of(in), stat.stamp());
        }
    }

    /** Never reaches through a link, and takes the folders that it leaves empty with it. */
    private void remove(String path) throws IOException {
        for (String above = SitePaths.parent(path); !above.isEmpty(); above = SitePaths.parent(above)) {
            Stat stat = Stat.of(folder.resolve(above));
            if (stat != null && stat.kind() != Stat.Kind.FOLDER) {
                return;
            }
        }
        try {
            for (String next = path; !next.isEmpty(); next = SitePaths.parent(next)) {
                Files.deleteIfExists(folder.resolve(next));
            }
        } catch (DirectoryNotEmptyException expected) {
            // The first folder that still holds something ends the climb.
        }
    }

    /** A folder that is new moves in whole, which makes a first build a handful of renames. */
    private void merge(Path staged, Path target) throws IOException {
        boolean isFolder = Files.isDirectory(staged);
        if (isFolder && Files.isDirectory(target, NOFOLLOW_LINKS)) {
            for (Path entry : FileTrees.list(staged)) {
                merge(entry, target.resolve(entry.getFileName().toString()));
            }
            return;
        }
        if (isFolder || Files.isDirectory(target, NOFOLLOW_LINKS)) {
            Files.deleteIfExists(target);
        }
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
}
