package sheaf.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** An open {@link Address}: a folder in one of Java's file systems, which any thread may use. */
public interface Volume extends Closeable {
    Path root();

    /** False once it must be opened again to show what is at its address. */
    boolean isCurrent();

    /** What tells whether a file in it has changed, as {@link SourceFile#stamp()} does. */
    default long stamp(Stat file, long nowMillis) {
        return file.trustedStamp(nowMillis);
    }

    /** Renames a file over another, in one step if the file system can. */
    default void replace(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Whether it is the machine's own file system, where links can be resolved and a look at a file costs little. */
    default boolean isLocal() {
        return root().getFileSystem().equals(FileSystems.getDefault());
    }
}
