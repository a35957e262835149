package sheaf.remote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.remote.ssh.Login;
import sheaf.text.Percent;

/**
 * Reads the parts that several kinds of {@link Address} have in common. It is laxer than a URL's grammar, since people
 * type spaces in paths.
 *
 * @param base the folder that relative paths start from
 * @param forms the hint that lists the kinds of address
 */
record AddressReader(String typed, Path base, Position at, String forms) {
    private static final String AFTER_SCHEME = "://";
    private static final int HIGHEST_PORT = 65_535;

    void checkIsOneLine() {
        if (typed.isBlank() || typed.chars().anyMatch(Character::isISOControl)) {
            throw new SiteException(at, "an address is needed here, on one line", forms);
        }
    }

    /** In lower case; null if the text is not a URL. */
    @Nullable
    String scheme() {
        int mark = typed.indexOf(AFTER_SCHEME);
        return mark < 0 ? null : typed.substring(0, mark).toLowerCase(Locale.ROOT);
    }

    /** What follows the {@code ://} of a URL. */
    String rest() {
        return typed.substring(typed.indexOf(AFTER_SCHEME) + AFTER_SCHEME.length());
    }

    /** The folder in {@code USER@HOST/PATH}. It ends in a slash, and starts with one unless it is in the user's home. */
    String serverFolder() {
        String path = rest().substring(authority().length());
        if (path.contains("@")) {
            throw refusal("has an @ after a slash", "Write a slash in a password as %2F, and an @ in a path as %40.");
        }
        String decoded = Percent.decode(path) + "/";
        boolean inHome = path.isEmpty() || decoded.startsWith("/~/");
        String folder = folder(decoded.startsWith("/~/") ? decoded.substring("/~".length()) : decoded);
        return inHome ? folder : "/" + folder;
    }

    /** Reads {@code USER:PASSWORD@HOST:PORT}, of which only the host is needed. */
    Login login() {
        String authority = authority();
        int sign = authority.lastIndexOf('@');
        String[] user = authority.substring(0, Math.max(sign, 0)).split(":", 2);
        String server = authority.substring(sign + 1);
        int colon = server.indexOf(':', server.indexOf(']') + 1);
        String host = (colon < 0 ? server : server.substring(0, colon))
                .replace("[", "")
                .replace("]", "");
        if (host.isBlank()) {
            throw refusal("names no host", forms);
        }
        return new Login(
                Percent.decode(user[0]),
                user.length > 1 ? Percent.decode(user[1]) : "",
                host,
                colon < 0 ? 0 : port(server.substring(colon + 1)));
    }

    private String authority() {
        return rest().split("/", 2)[0];
    }

    private int port(String digits) {
        int port = digits.matches("[0-9]{1,5}") ? Integer.parseInt(digits) : 0;
        if (port == 0 || port > HIGHEST_PORT) {
            throw new SiteException(
                    at,
                    "what follows the host's colon is not a port",
                    "Write " + scheme() + "://USER@HOST/PATH, or " + scheme() + "://USER@HOST:2222/PATH.");
        }
        return port;
    }

    /** A path within the address, as a folder with no dots in its way. */
    String folder(String path) {
        String folder = SitePaths.resolve("", path + "/");
        if (folder == null) {
            throw refusal("leads above its own top", "Take the .. out of it.");
        }
        return folder;
    }

    /** A path on this machine, made absolute. */
    Path path(String text) {
        if (text.isEmpty()) {
            throw refusal("names no file", forms);
        }
        try {
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring("~/".length()))
                    : base.resolve(text).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw refusal("is not a path on this system", forms);
        }
    }

    SiteException refusal(String why, String hint) {
        return new SiteException(at, "\"" + Passwords.hidden(typed) + "\" " + why, hint);
    }
}
