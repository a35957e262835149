package sheaf.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;

/**
 * The files in a site's folder that no scan lists, such as a program's code beside {@code content/}. Each is looked for
 * when a page asks for it, and is watched from then on. Any thread may use it.
 */
final class OtherFiles {
    private final Path root;
    private final Path output;

    /** The places that have been asked for, whether or not anything was there, and the folders above them. */
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();

    OtherFiles(Path root, Path output) {
        this.root = root;
        this.output = output;
    }

    boolean isWatched(Path location) {
        return watched.contains(location);
    }

    /**
     * Null if there is no such file.
     *
     * @param renamed the places whose files are sources under other paths, where it is decided who may see them
     * @throws SiteException if the file must not be read
     */
    @Nullable
    SourceFile find(String path, Layout layout, Collection<Path> renamed) {
        try {
            Path named = root.resolve(path).normalize();
            if (named.equals(root)) {
                return null;
            }
            watch(path, named);
            Path real = RealPaths.of(named);
            watch(path, real);
            if (!Files.isRegularFile(real)) {
                return null;
            }
            String actual = SitePaths.shown(root, real);
            if (layout.isContent(actual)
                    || Layout.isSourceName(root.relativize(real).getName(0).toString())
                    || renamed.stream().anyMatch(real::startsWith)) {
                throw refusal(
                        path,
                        "it is a leftover among the sources, or a source under another path",
                        "Name the source by the path that it has in the site.");
            }
            checkFolders(path, real, layout);
            return new SourceFile(actual, real, Files.size(real), SourceFile.DOUBTFUL);
        } catch (InvalidPathException e) {
            return null;
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(path, e));
        }
    }

    /** Throws {@link SiteException} if a source is a link to the settings, or to content that may be private there. */
    void checkLink(String path, Path target, Layout layout) {
        String actual = SitePaths.shown(root, target);
        if (target.startsWith(root) && (layout.isContent(actual) || actual.equals(Layout.SETTINGS))) {
            throw refusal(path, "it is a link to " + actual, "Name that by its own path.");
        }
    }

    private void watch(String path, Path location) {
        if (!location.startsWith(root)) {
            throw refusal(path, "it leads out of the site", "Copy the file into the site, or mount its folder.");
        }
        if (location.startsWith(output) || ("/" + SitePaths.shown(root, location)).contains("/.")) {
            throw refusal(
                    path, "it is hidden, or lies in the output", "Copy it to a path where no name starts with a dot.");
        }
        for (Path above = location; above != null && !above.equals(root); above = above.getParent()) {
            watched.add(above);
        }
    }

    /** Another output may hold drafts, and only another site's own build knows which of its pages are private. */
    private void checkFolders(String path, Path file, Layout layout) {
        for (Path above = file.getParent(); above != null && !above.equals(root); above = above.getParent()) {
            if (layout.isWrittenBySheaf(above) || Files.exists(above.resolve(Layout.SETTINGS))) {
                throw refusal(path, "it belongs to another site or output", "Copy it out of that folder.");
            }
        }
    }

    private static SiteException refusal(String path, String why, String hint) {
        return new SiteException(Position.of(path), why, hint);
    }
}
