package sheaf.publish;

import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Address;
import sheaf.files.Passwords;

/** Where a site is published. */
public sealed interface Destination {
    /** As it was typed, without its password. */
    String shown();

    /** A folder, a zip or a folder on a server. */
    record Place(Address address, String shown) implements Destination {}

    /**
     * A branch of a git repository.
     *
     * @param remote a URL, a path, or the name of a remote of the site's repository
     * @param base the folder that a relative path starts from
     */
    record Branch(String remote, String name, Path base, String shown) implements Destination {
        @Override
        public String toString() {
            return shown;
        }
    }

    /**
     * Reads an {@link Address}, or {@code git+REMOTE#BRANCH}.
     *
     * @param base the folder that relative paths start from
     * @throws SiteException at the given place, if it is neither
     */
    static Destination parse(String typed, Path base, Position at) {
        String shown = Passwords.hidden(typed);
        if (!typed.startsWith("git+")) {
            return new Place(Address.parse(typed, base, at), shown);
        }
        // A sign that is hidden along with a password is part of that password.
        int sign = shown.contains("#") ? typed.lastIndexOf('#') : typed.length();
        String remote = typed.substring("git+".length(), sign);
        String name = sign < typed.length() ? typed.substring(sign + 1) : "gh-pages";
        if (!isPlain(remote) || !isPlain(name)) {
            throw new SiteException(
                    at,
                    "\"" + shown + "\" does not name a remote and a branch",
                    "Write git+REMOTE#BRANCH, such as git+origin#gh-pages. Neither may start with a dash.");
        }
        return new Branch(remote, name, base.toAbsolutePath(), shown);
    }

    private static boolean isPlain(String word) {
        return !word.isBlank() && !word.startsWith("-") && word.chars().noneMatch(Character::isISOControl);
    }
}
