package sheaf.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that only its owner can read. It is deleted when it is closed, or when Ctrl+C stops the program first. */
public final class TemporaryFolder implements AutoCloseable {
    private final Path path;
    private final Thread atExit = new Thread(this::deleteAtExit, "sheaf-cleanup");

    public TemporaryFolder() throws IOException {
        path = Files.createTempDirectory("sheaf-").toRealPath();
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is deleting the folder already.
            return;
        }
        FileTrees.delete(path);
    }

    private void deleteAtExit() {
        try {
            FileTrees.delete(path);
        } catch (IOException ignored) {
            // Nobody is left to tell, and the system clears its temporary folder in time.
        }
    }
}
