package sheaf.pipeline.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sheaf.files.FileTrees;
import sheaf.files.SitePaths;

/** The changed files of a build, kept apart until it is known to have succeeded. Any thread may add to it. */
public final class Stage implements AutoCloseable {
    private final Path folder;
    private final Set<String> paths = ConcurrentHashMap.newKeySet();
    private final Set<String> folders = ConcurrentHashMap.newKeySet();

    /** Clears what a killed build may have left. */
    public Stage(Path folder) throws IOException {
        this.folder = folder;
        FileTrees.delete(folder);
    }

    Path folder() {
        return folder;
    }

    Set<String> paths() {
        return Collections.unmodifiableSet(paths);
    }

    public void write(String path, byte[] bytes) {
        try {
            Files.write(prepare(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies the bytes alone, so that the output's permissions do not depend on the source's. */
    public void copy(String path, InputStream source) {
        try {
            Files.copy(source, prepare(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves the staged files to a folder that does not exist yet, or copies them if it is on another device. */
    void transferTo(Path target) throws IOException {
        try {
            Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            FileTrees.copy(folder, target);
        }
    }

    @Override
    public void close() throws IOException {
        FileTrees.delete(folder);
    }

    private Path prepare(String path) throws IOException {
        makeFolder(SitePaths.parent(path));
        paths.add(path);
        return folder.resolve(path);
    }

    private void makeFolder(String path) throws IOException {
        if (!folders.contains(path)) {
            if (!path.isEmpty()) {
                makeFolder(SitePaths.parent(path));
            }
            Files.createDirectories(folder.resolve(path));
            folders.add(path);
        }
    }
}
