package sheaf.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/**
 * A line under {@code [mounts]}.
 *
 * @param folder where the files appear in the site, ending in a slash; empty for its top
 * @param shown the address as it was typed, without its password
 */
public record Mount(String folder, Address address, String shown, Position position) {
    /** Whether it is the folder of content. A mount further down leaves a folder of loose notes as it is. */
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

    Diagnostic error(String why, String hint) {
        return Diagnostic.error(position, "cannot mount " + shown + ": " + why, hint);
    }
}
