package sheaf.publish.target;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.files.Stat;
import sheaf.remote.Address;
import sheaf.scan.Mount;
import sheaf.scan.Mounts;

/** Refuses to publish into a site's sources, its output, or a folder that holds either. */
public record TargetGuard(Path root, Path output, Address address, String shown) {
    public void check() throws IOException {
        Mount mount = Mounts.read(root).overlapping(address);
        if (mount != null) {
            throw refusal("the target overlaps " + mount.shown() + ", which the site mounts");
        }
        Path local = address.local();
        if (local != null) {
            checkLocal(RealPaths.of(local), address.isArchive());
        }
    }

    private void checkLocal(Path path, boolean isZip) throws IOException {
        if (root.startsWith(path)) {
            throw refusal("the target holds the site's sources");
        }
        if (path.startsWith(output) || output.startsWith(path)) {
            throw refusal("the target overlaps the output folder, which sheaf build writes");
        }
        String top = path.startsWith(root) ? root.relativize(path).getName(0).toString() : "";
        if (Layout.isSourceName(top) || top.equals(Layout.WORK) || top.equals(".git") || top.equals(".history")) {
            throw refusal("the target is in " + top + ", which has another use");
        }
        Stat.Kind kind = kind(path);
        boolean isFolder = kind == Stat.Kind.FOLDER;
        if (isFolder
                && !isZip
                && kind(path.resolve("HEAD")) == Stat.Kind.FILE
                && kind(path.resolve("objects")) == Stat.Kind.FOLDER) {
            throw refusal("the target is a git repository", "To publish to a branch of it, write git+ before it.");
        }
        if (!isZip && path.toString().endsWith(".zip") && !isFolder) {
            throw refusal("the target would be a folder, though it is named like a zip", "Write zip:// before it.");
        }
        if (kind != null && isFolder == isZip) {
            throw refusal(
                    isZip
                            ? "a folder is there, where the zip must go"
                            : "the target is a file; write zip:// before a zip");
        }
        if (!isZip && isFolder && kind(path.resolve(Layout.RECORD)) == null && holdsSources(path)) {
            throw refusal("the target holds a site's sources");
        }
    }

    /** In a site of loose notes, any folder with files is content. Publishing to it would hide them from later builds. */
    private boolean holdsSources(Path folder) throws IOException {
        Layout layout = Mounts.layout(root);
        if (folder.startsWith(root) && layout.isBare() && layout.admits(SitePaths.shown(root, folder))) {
            try (Stream<Path> files = Files.walk(folder)) {
                return files.anyMatch(file -> !Files.isDirectory(file) && layout.admits(SitePaths.shown(root, file)));
            }
        }
        return kind(folder.resolve(Layout.SETTINGS)) != null;
    }

    /** What a path leads to, or null if nothing is there. {@link Files#exists} would take an error for a no. */
    private static Stat.@Nullable Kind kind(Path path) throws IOException {
        Stat stat = Stat.of(path);
        if (stat != null && stat.kind() == Stat.Kind.LINK) {
            stat = Stat.of(path.toRealPath());
        }
        return stat == null ? null : stat.kind();
    }

    private SiteException refusal(String message) {
        return refusal(message, "Publish to another place.");
    }

    private SiteException refusal(String message, String hint) {
        return new SiteException(Position.of(shown), message, hint);
    }
}
