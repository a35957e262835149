package sheaf.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sheaf.text.Digest;

/**
 * What a file system or a server says about a path.
 *
 * @param stamp changes whenever the file does. It takes in the status-change time where there is one, which no program
 *     can set back, so an edit that keeps the size and the modification time still shows. It also takes in the inode, since
 *     renaming a folder or changing a link can put another file of the same size and time at the path.
 * @param touched the later of the file's times
 */
public record Stat(Kind kind, long size, long stamp, FileTime touched) {
    /** What is at the path. */
    public enum Kind {
        FILE,
        FOLDER,
        LINK,
        OTHER
    }

    private static final String UNIX = "unix:mode,size,lastModifiedTime,ctime,ino";
    private static final int TYPE_BITS = 0170000;

    /** Does not follow a link. Null if nothing is there. */
    public static @Nullable Stat of(Path path) throws IOException {
        try {
            return path.getFileSystem().supportedFileAttributeViews().contains("unix")
                    ? unix(path)
                    : basic(Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS));
        } catch (NoSuchFileException e) {
            return null;
        } catch (FileSystemException e) {
            // A file where a folder is expected has no exception of its own.
            Path parent = path.getParent();
            if (parent != null && !(e instanceof AccessDeniedException) && !Files.isDirectory(parent)) {
                return null;
            }
            throw e;
        }
    }

    /** Describes what a link leads to, and not the link. Null if nothing is there. */
    public static @Nullable Stat followingLinks(Path path) throws IOException {
        try {
            return basic(Files.readAttributes(path, BasicFileAttributes.class));
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    /**
     * The stamp, or {@link SourceFile#DOUBTFUL} for a file that has only just been written. File clocks tick coarsely, so
     * such a file could change again and keep its times.
     */
    public long trustedStamp(long nowMillis) {
        long tick = touched.toMillis() % 1000 == 0 ? 2000 : 50;
        return touched.toMillis() > nowMillis - tick ? SourceFile.DOUBTFUL : stamp;
    }

    private static Stat unix(Path path) throws IOException {
        Map<String, Object> values = Files.readAttributes(path, UNIX, NOFOLLOW_LINKS);
        Kind kind =
                switch ((Integer) requireNonNull(values.get("mode")) & TYPE_BITS) {
                    case 0100000 -> Kind.FILE;
                    case 0040000 -> Kind.FOLDER;
                    case 0120000 -> Kind.LINK;
                    default -> Kind.OTHER;
                };
        var modified = (FileTime) requireNonNull(values.get("lastModifiedTime"));
        var changed = (FileTime) requireNonNull(values.get("ctime"));
        long size = (Long) requireNonNull(values.get("size"));
        return of(kind, size, modified, changed, (Long) requireNonNull(values.get("ino")));
    }

    private static Stat basic(BasicFileAttributes values) {
        Kind kind = Kind.OTHER;
        if (values.isRegularFile()) {
            kind = Kind.FILE;
        } else if (values.isDirectory()) {
            kind = Kind.FOLDER;
        } else if (values.isSymbolicLink()) {
            kind = Kind.LINK;
        }
        return of(kind, values.size(), values.lastModifiedTime(), values.lastModifiedTime(), 0);
    }

    private static Stat of(Kind kind, long size, FileTime modified, FileTime changed, long inode) {
        long times = Digest.mix(modified.to(TimeUnit.NANOSECONDS), changed.to(TimeUnit.NANOSECONDS));
        return new Stat(kind, size, Digest.mix(Digest.mix(times, size), inode), changed);
    }
}
