package sheaf.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.files.FileTrees;
import sheaf.files.Layout;
import sheaf.files.TemporaryFolder;
import sheaf.pipeline.work.BuildListener;

/**
 * The folder that holds one builder's store and staged files, locked against all other builders. Where the site is
 * read-only it is a temporary folder.
 */
final class Workspace implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private final Path folder;

    /** The folder to hide from git, which holds this one or is it. */
    private final Path work;

    private final @Nullable TemporaryFolder temporary;
    private @Nullable FileChannel lock;

    private Workspace(Path folder, Path work, @Nullable TemporaryFolder temporary) {
        this.folder = folder;
        this.work = work;
        this.temporary = temporary;
    }

    /** The one that all builds of a site share, in turn. It is not locked yet. */
    static Workspace shared(Path root, Predicate<Path> isWritable) throws IOException {
        Path work = root.resolve(Layout.WORK);
        return at(work, work, isWritable);
    }

    /** The first of the previews' that no running server has. */
    static Workspace forPreview(Path root, Predicate<Path> isWritable) throws IOException {
        Path work = root.resolve(Layout.WORK);
        for (int number = 1; ; number++) {
            Workspace workspace = at(work.resolve(number == 1 ? "preview" : "preview-" + number), work, isWritable);
            if (tryLock(workspace.open())) {
                return workspace;
            }
            workspace.close();
        }
    }

    private static Workspace at(Path folder, Path work, Predicate<Path> isWritable) throws IOException {
        Path existing = folder;
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (isWritable.test(existing)) {
            return new Workspace(folder, work, null);
        }
        var temporary = new TemporaryFolder();
        return new Workspace(temporary.path(), temporary.path(), temporary);
    }

    Path folder() {
        return folder;
    }

    Path store() {
        return folder.resolve("site.db");
    }

    Path stage() {
        return folder.resolve("stage");
    }

    /** Where a preview's site is built. */
    Path output() {
        return folder.resolve(Layout.DEFAULT_OUTPUT);
    }

    /** Deletes a preview's output. It is renamed first, so none of it is served even if some cannot be deleted. */
    void discardOutput() throws IOException {
        Path aside = folder.resolve("discarded-" + UUID.randomUUID());
        FileTrees.delete(Files.move(output(), aside));
    }

    /**
     * Takes the lock, after waiting for whoever has it.
     *
     * @return false if it was held already and the folder is still there, so that what is in memory still holds
     */
    boolean enter(BuildListener listener) throws IOException {
        if (lock != null && Files.exists(folder.resolve("lock"))) {
            return !Files.exists(store());
        }
        unlock();
        FileChannel channel = open();
        for (boolean first = true; !tryLock(channel); first = false) {
            if (first) {
                listener.waiting();
            }
            LockSupport.parkNanos(PATIENCE.toNanos());
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        unlock();
        if (temporary != null) {
            temporary.close();
        }
    }

    private void unlock() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    private FileChannel open() throws IOException {
        Files.createDirectories(folder);
        Path ignore = work.resolve(".gitignore");
        if (!Files.exists(ignore) || Files.size(ignore) == 0) {
            Files.writeString(ignore, "*\n");
        }
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        return lock;
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
