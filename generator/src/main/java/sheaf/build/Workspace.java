package sheaf.build;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sheaf.files.Layout;

/** The folder that holds one builder's store and staged files, locked against all other builders. */
final class Workspace implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private final Path root;
    private final Path folder;
    private @Nullable FileChannel lock;

    private Workspace(Path root, Path folder) {
        this.root = root;
        this.folder = folder;
    }

    /** The one that all builds of a site share, in turn. It is not locked yet. */
    static Workspace shared(Path root) {
        return new Workspace(root, root.resolve(Layout.WORK));
    }

    /** The first of the previews' that no running server has. */
    static Workspace forPreview(Path root) throws IOException {
        for (int number = 1; ; number++) {
            var workspace = new Workspace(
                    root, root.resolve(Layout.WORK).resolve(number == 1 ? "preview" : "preview-" + number));
            if (tryLock(workspace.open())) {
                return workspace;
            }
            workspace.close();
        }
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

    /**
     * Takes the lock, after waiting for whoever has it.
     *
     * @return false if it was held already and the folder is still there, so that what is in memory still holds
     */
    boolean enter(BuildListener listener) throws IOException {
        if (lock != null && Files.exists(folder.resolve("lock"))) {
            return !Files.exists(store());
        }
        close();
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
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    private FileChannel open() throws IOException {
        Files.createDirectories(folder);
        Path ignore = root.resolve(Layout.WORK).resolve(".gitignore");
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
