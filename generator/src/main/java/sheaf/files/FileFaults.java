package sheaf.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Puts the file system's refusals into plain words. */
public final class FileFaults {
    private FileFaults() {}

    public static Diagnostic cannotRead(String path, IOException cause) {
        return Diagnostic.error(
                Position.of(path),
                "cannot read this: " + reason(cause),
                "Check that it is there and that you may read it.");
    }

    /** Names the file that the system refused if it says which, or else the given folder. */
    public static Diagnostic cannotWrite(Path root, Path folder, IOException cause) {
        Path file = cause instanceof FileSystemException e && e.getFile() != null ? Path.of(e.getFile()) : folder;
        return Diagnostic.error(
                Position.of(SitePaths.shown(root, file)),
                "cannot write here: " + reason(cause),
                "Check that the disk has room and that you may write there, then try again.");
    }

    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "something else is in the way";
        }
        String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
        return reason == null ? "the system refused" : reason;
    }
}
