package sheaf.files;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.remote.ssh.Login;

/** Where some files are, as a mount or a target for publishing names it. */
public sealed interface Address {
    /** A folder on this machine. */
    record Folder(Path path) implements Address {}

    /**
     * A zip file on this machine.
     *
     * @param folder within the zip, ending in a slash; empty for its top
     */
    record Zip(Path path, String folder) implements Address {}

    /**
     * A folder on a server.
     *
     * @param folder ends in a slash, and starts with one unless it is under the user's home
     */
    record Sftp(Login login, String folder) implements Address {}

    /**
     * Reads a path, {@code zip://FILE!/FOLDER} or {@code sftp://USER@HOST:PORT/FOLDER}.
     *
     * @param base the folder that relative paths start from
     * @throws SiteException at the given place, if it is none of those
     */
    static Address parse(String typed, Path base, Position at) {
        return new AddressReader(typed, base, at).read();
    }

    /**
     * Gives access to the files. A folder need not exist yet, but a zip must.
     *
     * @throws SiteException at the given place, if a server cannot be reached or refuses
     */
    default Volume open(Position at) throws IOException {
        if (this instanceof Sftp sftp) {
            return SftpVolume.open(sftp, at);
        }
        return this instanceof Zip zip ? ZipVolume.open(zip) : FolderVolume.open((Folder) this);
    }

    /** The folder or the zip file; null if it is on another machine. */
    default @Nullable Path local() {
        if (this instanceof Folder folder) {
            return folder.path();
        }
        return this instanceof Zip zip ? zip.path() : null;
    }

    /** Whether one of the two is, or lies in, the other. */
    default boolean overlaps(Address other) throws IOException {
        if (this instanceof Sftp one && other instanceof Sftp two) {
            return one.login().isSameServer(two.login())
                    && one.folder().startsWith("/") == two.folder().startsWith("/")
                    && (one.folder().startsWith(two.folder()) || two.folder().startsWith(one.folder()));
        }
        Path mine = local();
        Path theirs = other.local();
        if (mine == null || theirs == null) {
            return false;
        }
        Path one = RealPaths.of(mine);
        Path two = RealPaths.of(theirs);
        return one.startsWith(two) || two.startsWith(one);
    }
}
