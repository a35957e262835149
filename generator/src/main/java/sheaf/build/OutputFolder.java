package sheaf.build;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
final class OutputFolder {
    /** A file as it is now. */
    record Present(long digest, long stamp) {}

    private final Path folder;
    private final OutputGuard guard;
    private final NavigableSet<String> owned = new TreeSet<>();
    private final Map<String, Present> lookedAt = new HashMap<>();
    private boolean listed;

    /**
     * Learns what Sheaf owns in a folder.
     *
     * @param records stand in for a manifest that was deleted or damaged, for those files that still match them
     * @throws SiteException if the folder is someone else's
     */
    OutputFolder(Path root, Path folder, Supplier<Map<String, OutputRecord>> records) throws IOException {
        this.folder = folder;
        guard = new OutputGuard(root, folder);
        Optional<List<String>> manifest = Manifest.read(folder, SitePaths.shown(root, folder));
        listed = manifest.isPresent();
        manifest.ifPresent(owned::addAll);
        if (!listed && Files.isDirectory(folder)) {
            for (OutputRecord record : records.get().values()) {
                Present present = look(record.path(), record);
                if (present != null && present.digest == record.digest()) {
                    owned.add(record.path());
                }
            }
            if (owned.isEmpty() && !Files.exists(folder.resolve(Layout.MANIFEST))) {
                guard.checkEmpty();
            }
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Whether the folder is still there as this object last left it. */
    boolean isIntact() {
        return listed && Files.exists(folder.resolve(Layout.MANIFEST));
    }

    /** Looks at the files ahead of the questions about them. Nothing may be asked meanwhile. */
    void lookAhead(Collection<OutputRecord> records) {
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
        Files.createDirectories(folder);
        if (!listed || !obsolete.isEmpty() || !owned.containsAll(stage.paths())) {
            listed = false;
            owned.addAll(stage.paths());
            obsolete.forEach(owned::remove);
            // A full disk shows while the new list is written, before anything is lost.
            Manifest.prepare(folder, owned);
            for (String path : obsolete) {
                remove(path);
            }
            Manifest.replace(folder);
            listed = true;
        }
        if (!stage.paths().isEmpty()) {
            merge(stage.folder(), folder);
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
            for (Path entry : list(staged)) {
                merge(entry, target.resolve(entry.getFileName().toString()));
            }
            return;
        }
        if (isFolder || Files.isDirectory(target, NOFOLLOW_LINKS)) {
            Files.deleteIfExists(target);
        }
        try {
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            // The output is on another device.
            if (isFolder) {
                merge(staged, Files.createDirectory(target));
            } else {
                Path partial =
                        Files.copy(staged, folder.resolve(Manifest.PARTIAL), StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
