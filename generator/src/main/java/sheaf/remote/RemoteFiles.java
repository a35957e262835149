package sheaf.remote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.files.Stat;
import sheaf.text.Digest;

/**
 * The files at an open {@link Address}. Mounts read them, and publishing reads and writes them. Any thread may use it.
 *
 * <p>Paths start at the address and are written as in {@link SitePaths}: a folder's path ends in a slash, and the top
 * folder's is empty. A store that has only keys, and no real folders, has a folder wherever a key starts with its path.
 */
public interface RemoteFiles extends Closeable {
    /** One thing that a folder holds. */
    interface Entry {
        /** As it was listed, with no slash added to a folder's. A zip or a server may list any text, so check it. */
        String name();

        /** Null if it has gone since it was listed. A link is not followed. */
        @Nullable
        Stat stat() throws IOException;
    }

    /** What lies directly in a folder, in any order. */
    List<Entry> list(String folder) throws IOException;

    /** Null if nothing is there. A link at the end of the path is followed only if the path is a folder's. */
    @Nullable
    Stat stat(String path) throws IOException;

    InputStream get(String path) throws IOException;

    /**
     * Stores a file and makes the folders above it. A reader sees the old file or the new one, never half of it. If that
     * takes a temporary file, its path is {@link #partial}.
     */
    void put(String path, Path source) throws IOException;

    /** Like {@link #put}, for a file that a web server should not serve. It is hidden as far as the store allows. */
    void putPrivate(String path, byte[] bytes) throws IOException;

    /** Deletes a file, a link or an empty folder. It is no error if nothing is there. */
    void delete(String path) throws IOException;

    /** False once the address must be opened again to show what is there now. */
    boolean isCurrent();

    /**
     * A file's {@link SourceFile#stamp()}. By default it is doubtful while the file is very new. A store whose stamps are
     * digests can return them as they are.
     */
    default long stamp(Stat file, long nowMillis) {
        return file.trustedStamp(nowMillis);
    }

    /** The real path of the top folder if it is on this machine, where links can be resolved and reading is cheap. */
    default @Nullable Path localFolder() {
        return null;
    }

    /** Where a file is written before it takes its place. The path is fixed, so that the next run can delete it. */
    static String partial(String path) {
        return SitePaths.parent(path) + ".sheaf-" + Long.toHexString(Digest.of(path)) + ".part";
    }
}
