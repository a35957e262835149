package sheaf.publish.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.remote.Passwords;

/**
 * A branch of a git repository.
 *
 * @param remote a URL, a path, or the name of a remote of the site's repository
 * @param base the folder that a relative path starts from
 */
public record BranchTarget(String remote, String name, Path base, String shown) implements PublishTarget {
    public static final String PREFIX = "git+";

    public static BranchTarget parse(String typed, Path base, Position at) {
        String shown = Passwords.hidden(typed);
        // A # that was masked is part of the password, and does not start the branch's name.
        int sign = shown.contains("#") ? typed.lastIndexOf('#') : typed.length();
        String remote = typed.substring(PREFIX.length(), sign);
        String name = sign < typed.length() ? typed.substring(sign + 1) : "gh-pages";
        if (!isPlain(remote) || !isPlain(name)) {
            throw new SiteException(
                    at,
                    "\"" + shown + "\" does not name a remote and a branch",
                    "Write git+REMOTE#BRANCH, such as git+origin#gh-pages. Neither may start with a dash.");
        }
        return new BranchTarget(remote, name, base.toAbsolutePath(), shown);
    }

    /** A branch has no path to check. {@link BranchGuard} looks at its files once they are fetched. */
    @Override
    public void check(Path site, Path output) {}

    /** Others' files are replaced even without force, since the history keeps them. */
    @Override
    public Publication compare(Release release, boolean force) throws IOException {
        return new BranchPublication(this, SiteRepository.around(new Git(release.site(), Map.of())), release);
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return shown;
    }

    private static boolean isPlain(String word) {
        return !word.isBlank() && !word.startsWith("-") && word.chars().noneMatch(Character::isISOControl);
    }
}
