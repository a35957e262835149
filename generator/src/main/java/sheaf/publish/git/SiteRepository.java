package sheaf.publish.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/**
 * The user's own repository, which is only asked for its remotes, settings and history. For a site that is in none,
 * it is the site's folder, with no remotes and no history.
 *
 * @param git runs at the top of the work tree, where the relative paths in git's settings start
 */
record SiteRepository(Git git, Path root, boolean exists) {
    /** Fails if git will not say whether there is one, as when the repository belongs to another user. */
    static SiteRepository around(Git inSite) throws IOException {
        Path root = inSite.folder();
        try {
            String up = inSite.run("rev-parse", "--show-cdup").strip();
            return new SiteRepository(inSite.in(root.resolve(up).normalize()), root, true);
        } catch (Git.Failure e) {
            // Without "or any", the words are about a .git file that points nowhere.
            if (e.said().contains("not a git repository (or any")) {
                return new SiteRepository(inSite, root, false);
            }
            throw e;
        }
    }

    /** The URL or absolute path to push to. */
    String url(BranchTarget branch) throws IOException {
        boolean named = exists && git.run("remote").lines().anyMatch(branch.remote()::equals);
        String url = named
                ? git.run("remote", "get-url", "--push", "--", branch.remote()).strip()
                : branch.remote();
        if (url.contains(":")) {
            return url;
        }
        Path path = (named ? git.folder() : branch.base()).resolve(url);
        if (Files.notExists(path) && Files.notExists(Path.of(path + ".git"))) {
            throw new SiteException(
                    Position.of(branch.shown()),
                    "there is no such remote or repository",
                    "Give a URL, a path, or one of the names that git remote prints.");
        }
        return path.toString();
    }

    /** The commit that is checked out, and those before it. */
    Set<String> history() throws IOException {
        Optional<String> head = exists ? git.find("rev-parse", "--quiet", "--verify", "HEAD") : Optional.empty();
        return head.isEmpty()
                ? Set.of()
                : git.run("rev-list", head.get().strip(), "--").lines().collect(Collectors.toSet());
    }

    /** Whether the site has a file at this path, which starts at the top of the repository. */
    boolean siteHas(String path) {
        Path file = git.folder().resolve(path);
        return file.startsWith(root) && !Files.notExists(file);
    }
}
