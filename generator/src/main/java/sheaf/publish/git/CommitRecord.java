package sheaf.publish.git;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Refusals;
import sheaf.text.Percent;

/**
 * The record of what Sheaf sent to a branch. It is in the message of Sheaf's commit, where no host serves it, and lists
 * the few files that are not Sheaf's: all others in that commit are.
 *
 * @param kept the paths that someone else put there
 * @param found those among them that the site had too, with the same bytes
 */
record CommitRecord(String commit, Set<String> kept, Set<String> found) {
    private static final int VERSION = 1;
    private static final String HEADER = "Sheaf-Record: ";
    private static final String KEPT = "Sheaf-Kept: ";
    private static final String FOUND = "Sheaf-Found: ";

    /** The newest one from this commit back, or null. */
    static @Nullable CommitRecord find(Git git, String tip, PublishTarget target) throws IOException {
        String commit = git.run("rev-list", "-1", "--basic-regexp", "--grep=^" + HEADER + "[0-9][0-9]*$", tip)
                .strip();
        if (commit.isEmpty()) {
            return null;
        }
        List<String> lines = git.run("cat-file", "commit", commit).lines().toList();
        if (!lines.contains(HEADER + VERSION)) {
            throw Refusals.laterVersion(target);
        }
        return new CommitRecord(commit, paths(lines, KEPT), paths(lines, FOUND));
    }

    static String message(SortedSet<String> kept, SortedSet<String> found) {
        return "Publish the site\n\n" + HEADER + VERSION + "\n" + lines(kept, KEPT) + lines(found, FOUND);
    }

    private static Set<String> paths(List<String> lines, String label) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> Percent.decode(line.substring(label.length())))
                .collect(Collectors.toSet());
    }

    private static String lines(SortedSet<String> paths, String label) {
        return paths.stream().map(path -> label + Percent.encode(path) + "\n").collect(Collectors.joining());
    }
}
