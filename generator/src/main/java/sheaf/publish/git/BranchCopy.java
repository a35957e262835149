package sheaf.publish.git;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.remote.Passwords;
import sheaf.text.Digest;

/**
 * A bare repository of Sheaf's own that holds the tip of a remote branch, so that the user's work tree, index and refs
 * are never touched. It uses the hash function that the remote does, whatever the user's default for new repositories.
 */
final class BranchCopy {
    private static final String LOCAL_REF = "refs/heads/published";
    private static final String SHA1 = "sha1";
    private static final String SHA256 = "sha256";
    private static final int SHA1_DIGITS = 40;

    private final Path folder;
    private final String url;
    private final String ref;
    private final Git git;

    BranchCopy(BranchTarget branch, SiteRepository site) throws IOException {
        ref = "refs/heads/" + branch.name();
        if (site.git().find("check-ref-format", ref).isEmpty()) {
            throw new SiteException(
                    Position.of(branch.shown()),
                    "git does not allow this name for a branch",
                    "Choose one such as gh-pages.");
        }
        url = site.url(branch);
        folder = site.root()
                .resolve(Layout.WORK)
                .resolve("publish")
                .resolve(Long.toHexString(Digest.of(Passwords.hidden(url) + ref)));
        Git plain = site.git().with(Map.of("GIT_DIR", folder.toString()));
        if (!plain.succeeds("rev-parse", "--git-dir")) {
            startAfresh(plain, SHA1);
        }
        git = BorrowedSettings.lend(site.git(), plain);
    }

    Git git() {
        return git;
    }

    /** Gives the branch's newest commit, or null if there is no such branch yet. */
    @Nullable
    String fetch() throws IOException {
        Optional<String> listed = git.run("ls-remote", "--", url, ref)
                .lines()
                .filter(line -> line.endsWith("\t" + ref))
                .findFirst();
        if (listed.isEmpty()) {
            startAfresh(git, SHA1);
            return null;
        }
        try {
            return fetchTip();
        } catch (Git.Failure e) {
            // The hash function may be the wrong one, or a killed run may have left a lock or half a file.
            startAfresh(git, listed.get().indexOf('\t') == SHA1_DIGITS ? SHA1 : SHA256);
            return fetchTip();
        }
    }

    /** Fetches the commits before the tip, and gives them all, newest first. */
    List<String> fetchHistory() throws IOException {
        if (git.run("rev-parse", "--is-shallow-repository").strip().equals("true")) {
            git.run("fetch", "--quiet", "--no-tags", "--unshallow", "--", url, "+" + ref + ":" + LOCAL_REF);
        }
        return git.run("rev-list", LOCAL_REF, "--").lines().toList();
    }

    /** Never by force: if someone else has pushed meanwhile, this fails and the next run builds on theirs. */
    void push(String commit) throws IOException {
        git.run("push", "--quiet", "--", url, commit + ":" + ref);
        git.run("update-ref", LOCAL_REF, commit);
    }

    /** Empties it, for a remote that turns out to use the newer hash function. */
    void switchToSha256() throws IOException {
        startAfresh(git, SHA256);
    }

    private String fetchTip() throws IOException {
        Files.deleteIfExists(folder.resolve("index.lock"));
        git.run("fetch", "--quiet", "--no-tags", "--depth=1", "--", url, "+" + ref + ":" + LOCAL_REF);
        return git.run("rev-parse", "--verify", LOCAL_REF).strip();
    }

    /** Nothing is lost by this, since all that it holds can be fetched again. */
    private void startAfresh(Git inCopy, String hashFunction) throws IOException {
        try (Stream<Path> paths = Files.walk(Files.createDirectories(folder))) {
            for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                // Git's objects are read-only, and Windows deletes no such file.
                if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
                    path.toFile().setWritable(true);
                }
                Files.delete(path);
            }
        }
        inCopy.run("init", "--quiet", "--bare", "--template=", "--object-format=" + hashFunction);
    }
}
