package sheaf.publish;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.files.Stat;
import sheaf.files.Volume;
import sheaf.text.Digest;

/** The files of a folder that is published to, here or on a server. Any thread may use it. */
final class TargetFiles {
    private final Volume volume;
    private final Map<String, Optional<Stat>> folders = new ConcurrentHashMap<>();

    TargetFiles(Volume volume) {
        this.volume = volume;
    }

    boolean isLocal() {
        return volume.isLocal();
    }

    /** The file or link that stood, when first looked at, where a path needs a folder; null if there is none. */
    @Nullable
    String obstacleAbove(String path) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String above = path.substring(0, slash);
            Optional<Stat> stat = folders.get(above);
            if (stat == null) {
                stat = Optional.ofNullable(stat(above));
                folders.put(above, stat);
            }
            if (stat.isEmpty()) {
                return null;
            }
            if (stat.get().kind() != Stat.Kind.FOLDER) {
                return above;
            }
        }
        return null;
    }

    @Nullable
    Stat stat(String path) throws IOException {
        return Stat.of(at(path));
    }

    long digest(String path) throws IOException {
        try (InputStream in = Files.newInputStream(at(path))) {
            return Digest.of(in);
        }
    }

    /** The paths of all under a folder that is not itself a folder. */
    List<String> filesUnder(String folder) throws IOException {
        try (Stream<Path> paths = Files.walk(at(folder))) {
            return paths.filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
                    .map(path -> SitePaths.shown(volume.root(), path))
                    .toList();
        }
    }

    void makeTop() throws IOException {
        makeFolder(volume.root());
    }

    /** A reader sees the old file or the new one, never half of it. */
    void put(String path, Path source) throws IOException {
        Path partial = at(partial(path));
        try {
            try (OutputStream out = create(partial)) {
                Files.copy(source, out);
            }
            volume.replace(partial, at(path));
        } catch (IOException e) {
            try {
                Files.deleteIfExists(partial);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /** Removes what an interrupted {@link #put} left. Never reaches through a link. */
    void deletePartial(String path) throws IOException {
        if (obstacleAbove(path) == null) {
            Files.deleteIfExists(at(partial(path)));
        }
    }

    /** Never reaches through a link, and takes the folders that it leaves empty with it. */
    void delete(String path) throws IOException {
        if (obstacleAbove(path) != null) {
            return;
        }
        Stat stat = stat(path);
        if (stat != null && stat.kind() != Stat.Kind.FOLDER) {
            Files.delete(at(path));
        }
        try {
            for (String folder = SitePaths.parent(path); !folder.isEmpty(); folder = SitePaths.parent(folder)) {
                Files.deleteIfExists(at(folder.substring(0, folder.length() - 1)));
            }
        } catch (IOException expected) {
            // The first folder that still holds something ends the climb. SFTP has no word of its own for that.
        }
    }

    /** Removes a folder that holds nothing but folders. */
    void deleteHollow(String folder) throws IOException {
        Stat stat = stat(folder);
        if (stat != null && stat.kind() == Stat.Kind.FOLDER) {
            try (Stream<Path> paths = Files.walk(at(folder))) {
                for (Path each : paths.filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS))
                        .sorted(Comparator.reverseOrder())
                        .toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    private Path at(String path) {
        return volume.root().resolve(path);
    }

    /** Where a file is written before it takes its place. The name is fixed, so that the next run finds it. */
    static String partial(String path) {
        return SitePaths.parent(path) + ".sheaf-" + Long.toHexString(Digest.of(path)) + ".part";
    }

    /** Most files go into folders that are there, so it tries first and looks later. */
    private static OutputStream create(Path file) throws IOException {
        try {
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            makeFolder(requireNonNull(file.getParent()));
            Files.deleteIfExists(file);
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent == null || Files.isDirectory(folder)) {
            return;
        }
        makeFolder(parent);
        try {
            Files.createDirectory(folder);
        } catch (IOException e) {
            // Another thread may have just made it.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }
}
