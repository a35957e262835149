package sheaf.publish.zip;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sheaf.files.RealPaths;
import sheaf.files.Stat;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.target.Change;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Refusals;
import sheaf.publish.target.Release;
import sheaf.text.Digest;

/** Publishes to a zip. It is written anew beside the old one and then takes its place, so it is never half done. */
final class ZipPublication implements Publication {
    private final Path file;
    private final String folder;
    private final Release release;
    private final LocalDateTime now;
    private final boolean exists;
    private final SortedMap<String, Change> changes = new TreeMap<>();
    private final Set<String> found = new HashSet<>();
    private final SortedSet<String> left = new TreeSet<>();

    ZipPublication(ZipTarget target, Release release, boolean force) throws IOException {
        this.release = release;
        now = LocalDateTime.ofInstant(release.time(), ZoneOffset.UTC);
        file = RealPaths.of(target.address().path());
        folder = target.address().folder();
        Stat stat = Stat.of(file);
        exists = stat != null && stat.size() > 0;
        release.paths().forEach(path -> note(Change.Kind.ADD, path));
        if (exists) {
            try (var zip = new ZipFile(file.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().startsWith(folder)) {
                        compare(target, zip, entry, force);
                    }
                }
            }
        }
    }

    @Override
    public List<Change> changes() {
        return changes.values().stream().sorted(Change.ORDER).toList();
    }

    @Override
    public SortedSet<String> left() {
        return left;
    }

    @Override
    public void apply(BuildListener listener) throws IOException {
        if (changes.isEmpty()) {
            return;
        }
        Path partial =
                Files.createDirectories(requireNonNull(file.getParent())).resolve("." + file.getFileName() + ".part");
        try {
            try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                if (exists) {
                    copyUnchanged(out);
                }
                int done = 0;
                for (Change change : changes()) {
                    if (change.kind() != Change.Kind.DELETE) {
                        add(change.path(), out);
                    }
                    listener.progress("Packing", ++done, changes.size());
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void compare(PublishTarget target, ZipFile zip, ZipEntry entry, boolean force) throws IOException {
        String path = entry.getName().substring(folder.length());
        ZipMark mark = ZipMark.of(entry);
        if (mark != null && mark.version() > ZipMark.VERSION) {
            throw Refusals.laterVersion(target);
        }
        if (!release.paths().contains(path)) {
            if (mark != null && mark.found()) {
                left.add(path);
            } else if (mark != null) {
                note(Change.Kind.DELETE, path);
            }
        } else if (mark == null && !force) {
            if (digest(zip, entry) != release.digest(path)) {
                throw Refusals.foreignFile(target, path);
            }
            found.add(path);
            note(Change.Kind.UPDATE, path);
        } else if (mark == null || force || mark.digest() != release.digest(path)) {
            note(Change.Kind.UPDATE, path);
        } else {
            changes.remove(folder + path);
        }
    }

    private void note(Change.Kind kind, String path) {
        changes.put(folder + path, new Change(kind, path));
    }

    private void copyUnchanged(ZipOutputStream out) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            out.setComment(zip.getComment());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!changes.containsKey(entry.getName())) {
                    var copy = new ZipEntry(entry);
                    copy.setCompressedSize(-1);
                    out.putNextEntry(copy);
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    private void add(String path, ZipOutputStream out) throws IOException {
        var entry = new ZipEntry(folder + path);
        entry.setTimeLocal(now);
        entry.setExtra(new ZipMark(ZipMark.VERSION, release.digest(path), found.contains(path)).field());
        out.putNextEntry(entry);
        Files.copy(release.file(path), out);
    }

    private static long digest(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return Digest.of(in);
        }
    }
}
