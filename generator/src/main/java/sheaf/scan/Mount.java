package sheaf.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SourceFile;
import sheaf.remote.Address;
import sheaf.text.Digest;

/**
 * A line under {@code [mounts]}.
 *
 * @param folder where the files appear in the site, ending in a slash; empty for its top
 * @param shown the address as it was typed, without its password
 */
public record Mount(String folder, Address address, String shown, Position position) {
    /** Whether it is mounted at {@code content/} itself. A deeper mount does not give loose notes a content folder. */
    boolean isAllContent() {
        return folder.equals(Layout.CONTENT + "/");
    }

    /** The folder or zip on this machine, both as it is named and where its link leads; none for a server. */
    List<Path> places() {
        Path path = address.local();
        if (path == null) {
            return List.of();
        }
        try {
            Path parent = path.getParent();
            Path named = parent == null ? path : RealPaths.of(parent).resolve(path.getFileName());
            return List.of(named.normalize(), RealPaths.of(path));
        } catch (IOException e) {
            return List.of(path.normalize());
        }
    }

    /** A file's stamp, mixed with its place, since a changed address may give another file of the same size and time. */
    long stamp(long stamp, String place) {
        return stamp == SourceFile.DOUBTFUL ? stamp : Digest.mix(Digest.mix(stamp, shown), place);
    }

    Diagnostic error(String why, String hint) {
        return Diagnostic.error(position, "cannot mount " + shown + ": " + why, hint);
    }
}
