package sheaf.publish.git;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.target.Change;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;

/** Publishes to a git branch, in one commit. A file that a commit replaces stays in the history. */
final class BranchPublication implements Publication {
    /** Keeps GitHub Pages from running the files through Jekyll. */
    private static final String NO_JEKYLL = ".nojekyll";

    /** Holds the site's domain on GitHub Pages, which would lose it if this were deleted. */
    private static final String DOMAIN = "CNAME";

    private static final String FILE_MODE = "100644 ";
    private static final Map<String, String> NOBODY = Map.of(
            "GIT_AUTHOR_NAME", "Sheaf",
            "GIT_AUTHOR_EMAIL", "sheaf@localhost",
            "GIT_COMMITTER_NAME", "Sheaf",
            "GIT_COMMITTER_EMAIL", "sheaf@localhost");

    private final Release release;
    private final BranchCopy copy;
    private final Git git;
    private final @Nullable String tip;
    private final List<Change> changes = new ArrayList<>();
    private final SortedSet<String> kept = new TreeSet<>();
    private final SortedSet<String> found = new TreeSet<>();
    private final SortedSet<String> left = new TreeSet<>();

    BranchPublication(BranchTarget branch, SiteRepository site, Release release) throws IOException {
        this.release = release;
        copy = new BranchCopy(branch, site);
        git = copy.git().in(release.folder());
        tip = copy.fetch();
        Map<String, String> present = tip == null ? Map.of() : files(tip);
        CommitRecord record = tip == null ? null : CommitRecord.find(git, tip, branch);
        List<String> history = List.of();
        if (tip != null && record == null) {
            history = copy.fetchHistory();
            record = CommitRecord.find(git, tip, branch);
        }
        Set<String> sent = record == null ? Set.of() : sent(record);
        SortedSet<String> others = new TreeSet<>(present.keySet());
        others.removeAll(sent);
        others.removeIf(release.paths()::contains);
        var guard = new BranchGuard(branch, site, others);
        guard.checkFiles();
        if (record != null) {
            left.addAll(record.found());
            left.retainAll(others);
        } else if (tip != null) {
            guard.checkHistory(history, present.containsKey("index.html"));
        }
        compare(present, sent, branch);
    }

    @Override
    public List<Change> changes() {
        return List.copyOf(changes);
    }

    @Override
    public SortedSet<String> left() {
        return left;
    }

    @Override
    public void apply(BuildListener listener) throws IOException {
        if (changes.isEmpty()) {
            return;
        }
        try {
            commitAndPush(listener);
        } catch (Git.Failure e) {
            // Until the branch exists, only a push shows which hash function the remote uses.
            if (tip != null || !e.said().contains("hash algorithm")) {
                throw e;
            }
            copy.switchToSha256();
            commitAndPush(listener);
        }
    }

    private void compare(Map<String, String> present, Set<String> sent, PublishTarget branch) throws IOException {
        store(release.paths(), false).forEach((path, entry) -> {
            if (!entry.equals(present.get(path))) {
                changes.add(new Change(present.containsKey(path) ? Change.Kind.UPDATE : Change.Kind.ADD, path));
            } else if (!sent.contains(path)) {
                kept.add(path);
                found.add(path);
            }
        });
        for (String path : present.keySet()) {
            if (!release.paths().contains(path) && !path.equals(NO_JEKYLL)) {
                if (sent.contains(path) && !path.equals(DOMAIN)) {
                    changes.add(new Change(Change.Kind.DELETE, path));
                } else {
                    keep(path, branch);
                }
            }
        }
        if (!present.containsKey(NO_JEKYLL) && !release.paths().contains(NO_JEKYLL)) {
            changes.add(new Change(Change.Kind.ADD, NO_JEKYLL));
        }
        changes.sort(Change.ORDER);
    }

    private void commitAndPush(BuildListener listener) throws IOException {
        listener.progress("Committing", 0, changes.size());
        git.run("read-tree", requireNonNullElse(tip, "--empty"));
        git.feed(indexEntries(), "update-index", "-z", "--index-info");
        String tree = git.run("write-tree").strip();
        boolean named = git.succeeds("var", "GIT_AUTHOR_IDENT") && git.succeeds("var", "GIT_COMMITTER_IDENT");
        String[] command =
                tip == null ? new String[] {"commit-tree", tree} : new String[] {"commit-tree", "-p", tip, tree};
        String commit = (named ? git : git.with(NOBODY))
                .feed(CommitRecord.message(kept, found), command)
                .strip();
        listener.progress("Pushing", changes.size(), changes.size());
        copy.push(commit);
    }

    /** Keeps someone else's file, or refuses if it clashes with a file or folder of the site: git would drop it silently. */
    private void keep(String path, PublishTarget branch) {
        boolean blocks =
                !release.digests().subMap(path + '/', path + (char) ('/' + 1)).isEmpty();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            blocks |= release.paths().contains(path.substring(0, slash));
        }
        if (blocks) {
            throw new SiteException(
                    Position.of(branch.shown()),
                    "Sheaf did not send " + path + ", and it is in the way",
                    "Remove it from the branch.");
        }
        kept.add(path);
    }

    private String indexEntries() throws IOException {
        String nothing = git.run("hash-object", "-w", "--stdin").strip();
        var entries = new StringBuilder();
        List<String> built = new ArrayList<>();
        for (Change change : changes) {
            if (release.paths().contains(change.path())) {
                built.add(change.path());
            } else {
                // Mode 0 removes a path.
                String mode = change.kind() == Change.Kind.DELETE ? "0 " : FILE_MODE;
                entries.append(mode + nothing + "\t" + change.path() + "\0");
            }
        }
        store(built, true).forEach((path, entry) -> entries.append(entry + "\t" + path + "\0"));
        return entries.toString();
    }

    /** Each built file's mode and id, with its bytes as they are, whatever the user's attributes and line endings. */
    private Map<String, String> store(Collection<String> paths, boolean write) throws IOException {
        // Without the "./" git would unquote a name that starts with a quote.
        String names = paths.stream().map(path -> "./" + path + "\n").collect(Collectors.joining());
        String ids = write
                ? git.feed(names, "hash-object", "--no-filters", "--stdin-paths", "-w")
                : git.feed(names, "hash-object", "--no-filters", "--stdin-paths");
        Iterator<String> id = ids.lines().iterator();
        Map<String, String> entries = new LinkedHashMap<>();
        paths.forEach(path -> entries.put(path, FILE_MODE + id.next()));
        return entries;
    }

    /** The mode and id of each file in a commit. */
    private Map<String, String> files(String commit) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        for (String line : git.run("ls-tree", "-r", "-z", commit).split("\0", -1)) {
            int tab = line.indexOf('\t');
            if (tab > 0) {
                entries.put(line.substring(tab + 1), line.substring(0, tab).replace(" blob ", " "));
            }
        }
        return entries;
    }

    private Set<String> sent(CommitRecord record) throws IOException {
        Set<String> paths = new HashSet<>(files(record.commit()).keySet());
        paths.removeAll(record.kept());
        return paths;
    }
}
