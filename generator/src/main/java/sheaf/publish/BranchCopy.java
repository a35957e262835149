package sheaf.publish;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.Passwords;
import sheaf.text.Digest;

/**
 * A bare repository of Sheaf's own that holds the tip of a remote branch. The user's repository is only asked for its
 * remotes and settings: its work tree, index and refs are never touched.
 */
final class BranchCopy {
    private static final String LOCAL_REF = "refs/heads/published";

    /** The settings of the site's repository that say who commits and how to reach a remote, as a CI checkout leaves them. */
    private static final String BORROWED = "^(user\\.|credential\\.|http\\.|url\\.|core\\.sshcommand$)";

    private final Path folder;
    private final String url;
    private final String ref;
    private final Git git;

    BranchCopy(Destination.Branch branch, Git site, Release release) throws IOException {
        ref = "refs/heads/" + branch.name();
        if (!site.ask("check-ref-format", ref).succeeded()) {
            throw new SiteException(
                    Position.of(branch.shown()),
                    "git does not allow this name for a branch",
                    "Choose one such as gh-pages.");
        }
        url = url(branch, site);
        folder = site.folder()
                .resolve(Layout.WORK)
                .resolve("publish")
                .resolve(Long.toHexString(Digest.of(Passwords.hidden(url) + ref)));
        git = new Git(release.folder(), settings(site)).with(Map.of("GIT_DIR", folder.toString()));
    }

    /** It runs in the output folder. */
    Git git() {
        return git;
    }

    /** Gives the branch's newest commit, or null if there is no such branch yet. */
    @Nullable
    String fetch() throws IOException {
        try {
            return fetchTip();
        } catch (Git.Failure e) {
            // A run that was killed may have left a lock or half a file, and all of this can be fetched again.
            discard();
            return fetchTip();
        }
    }

    /** Fetches the commits before the tip. False if it has them already. */
    boolean fetchHistory() throws IOException {
        boolean shallow =
                git.run("rev-parse", "--is-shallow-repository").strip().equals("true");
        if (shallow) {
            git.run("fetch", "--quiet", "--no-tags", "--unshallow", "--", url, "+" + ref + ":" + LOCAL_REF);
        }
        return shallow;
    }

    /** Never by force: if someone else has pushed meanwhile, this fails and the next run builds on theirs. */
    void push(String commit) throws IOException {
        git.run("push", "--quiet", "--", url, commit + ":" + ref);
        git.run("update-ref", LOCAL_REF, commit);
    }

    private @Nullable String fetchTip() throws IOException {
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve("index.lock"));
        git.run("init", "--quiet", "--bare", "--template=");
        if (git.run("ls-remote", "--", url, ref).lines().noneMatch(line -> line.endsWith("\t" + ref))) {
            return null;
        }
        git.run("fetch", "--quiet", "--no-tags", "--depth=1", "--", url, "+" + ref + ":" + LOCAL_REF);
        return git.run("rev-parse", "--verify", LOCAL_REF).strip();
    }

    private void discard() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static String url(Destination.Branch branch, Git site) throws IOException {
        Git.Answer named = site.ask("remote", "get-url", "--push", "--", branch.remote());
        String url = named.succeeded() ? named.out().strip() : branch.remote();
        if (url.contains(":")) {
            return url;
        }
        String top = named.succeeded()
                ? site.run("rev-parse", "--show-toplevel").strip()
                : branch.base().toString();
        Path path = Path.of(top).resolve(url);
        if (!Files.exists(path) && !Files.exists(Path.of(path + ".git"))) {
            throw new SiteException(
                    Position.of(branch.shown()),
                    "there is no such remote or repository",
                    "Give a URL, a path, or one of the names that git remote prints.");
        }
        return path.toString();
    }

    /** They go by the environment, where other users cannot see a token as they can on a command line. */
    private static Map<String, String> settings(Git site) throws IOException {
        List<String> settings = new ArrayList<>(List.of("gc.autoDetach\nfalse", "maintenance.autoDetach\nfalse"));
        settings.addAll(List.of(site.ask("config", "--local", "--includes", "--null", "--get-regexp", BORROWED)
                .out()
                .split("\0", -1)));
        settings.remove("");
        Map<String, String> variables = new HashMap<>();
        String given = requireNonNullElse(System.getenv("GIT_CONFIG_COUNT"), "");
        int count = given.matches("[0-9]{1,6}") ? Integer.parseInt(given) : 0;
        for (String setting : settings) {
            String[] parts = setting.split("\n", 2);
            variables.put("GIT_CONFIG_KEY_" + count, parts[0]);
            variables.put("GIT_CONFIG_VALUE_" + count++, parts.length > 1 ? parts[1] : "true");
        }
        variables.put("GIT_CONFIG_COUNT", Integer.toString(count));
        return variables;
    }
}
