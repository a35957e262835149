package sheaf.pipeline.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileTrees;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.Stat;

/** Refuses to write where that could harm files that are not Sheaf's. */
public final class OutputGuard {
    /** What a checkout of a publishing branch, or a file manager, leaves in a folder that is otherwise empty. */
    private static final Set<String> HARMLESS = Set.of(
            ".git",
            ".gitkeep",
            ".gitignore",
            ".nojekyll",
            ".DS_Store",
            "lost+found",
            Manifest.PARTIAL,
            OutputFolder.INCOMING);

    private static final String ELSEWHERE = "Choose another folder with --output.";

    private final Path root;
    private final Path folder;

    public OutputGuard(Path root, Path folder) {
        this.root = root;
        this.folder = folder;
    }

    public void checkPlace() {
        if (root.startsWith(folder)) {
            throw refusal(folder, "the output folder holds the site's sources", ELSEWHERE);
        }
        String top =
                folder.startsWith(root) ? root.relativize(folder).getName(0).toString() : "";
        if (Layout.isSourceName(top) || top.equals(Layout.WORK) || top.equals(".git") || top.equals(".history")) {
            throw refusal(folder, "the output cannot go into " + top + ", which has another use", ELSEWHERE);
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder, "the output needs a folder, and this is a file", ELSEWHERE);
        }
    }

    void checkEmpty() throws IOException {
        for (Path entry : Files.isDirectory(folder) ? FileTrees.list(folder) : List.<Path>of()) {
            if (!HARMLESS.contains(entry.getFileName().toString())) {
                throw refusal(
                        folder,
                        "the output folder holds files that Sheaf did not write, such as " + entry.getFileName(),
                        "Empty it, or choose another folder with --output.");
            }
        }
    }

    /**
     * Checks that all that is staged can be moved in.
     *
     * @param owned whether a path is one that Sheaf wrote
     */
    void checkRoom(Path staged, Path target, Predicate<String> owned) throws IOException {
        Stat stat = Stat.of(target);
        if (stat == null) {
            return;
        }
        if (stat.kind() == Stat.Kind.FOLDER && Files.isDirectory(staged)) {
            for (Path entry : FileTrees.list(staged)) {
                checkRoom(entry, target.resolve(entry.getFileName().toString()), owned);
            }
        } else if (!isOwned(target, owned) && !isSameFile(staged, target, stat)) {
            throw refusal(
                    target,
                    "Sheaf did not write this, and needs its place",
                    "Move it away. Files of your own belong in static/.");
        }
    }

    private boolean isOwned(Path target, Predicate<String> owned) throws IOException {
        if (!Files.isDirectory(target, NOFOLLOW_LINKS)) {
            return owned.test(SitePaths.shown(folder, target));
        }
        for (Path entry : FileTrees.list(target)) {
            if (!isOwned(entry, owned)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSameFile(Path staged, Path target, Stat stat) throws IOException {
        return stat.kind() == Stat.Kind.FILE && Files.isRegularFile(staged) && Files.mismatch(staged, target) < 0;
    }

    private SiteException refusal(Path path, String message, String hint) {
        return new SiteException(Position.of(SitePaths.shown(root, path)), message, hint);
    }
}
