package sheaf.remote;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/**
 * Where some files are, as a mount or a target for publishing names it. Addresses are values: a mount stays open for as
 * long as its address is equal. {@link Scheme#ALL} lists the kinds.
 */
public interface Address {
    /**
     * Reads a URL of a known scheme, or the path of a folder.
     *
     * @param base the folder that relative paths start from
     * @throws SiteException at the given place, if it is neither
     */
    static Address parse(String typed, Path base, Position at) {
        return Scheme.read(new AddressReader(typed, base, at, Scheme.hint()));
    }

    /**
     * Gives access to the files. A folder need not exist yet, but a zip must.
     *
     * @throws SiteException at the given place, if a server cannot be reached or refuses
     */
    RemoteFiles open(Position at) throws IOException;

    /** The folder or the zip file; null if it is on another machine. */
    default @Nullable Path local() {
        return null;
    }

    /** Whether the files are packed into a single one, such as a zip. */
    default boolean isArchive() {
        return false;
    }

    /** Whether one of the two is, or lies in, the other. This keeps a site from being published over its own mount. */
    boolean overlaps(Address other) throws IOException;
}
