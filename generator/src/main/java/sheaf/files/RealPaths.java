package sheaf.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Resolves the links in the paths that users give, since the guards compare paths. */
public final class RealPaths {
    private RealPaths() {}

    public static Path site(Path site) {
        try {
            if (Files.isDirectory(site)) {
                return site.toRealPath();
            }
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(site.toString(), e));
        }
        throw new SiteException(
                Position.of(site.toString()),
                "there is no such folder",
                "Check the path, or make a site with: sheaf init DIR");
    }

    /** The path need not exist. */
    public static Path of(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return Files.exists(absolute) || parent == null
                ? absolute.toRealPath()
                : of(parent).resolve(absolute.getFileName()).normalize();
    }
}
