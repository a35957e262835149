package sheaf.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.remote.ssh.Login;
import sheaf.text.Percent;

/** Reads the text of an {@link Address}. It is laxer than a URL's grammar, since people type spaces in paths. */
record AddressReader(String typed, Path base, Position at) {
    private static final String FORMS = "Give a folder, zip://FILE or sftp://USER@HOST/PATH.";
    private static final int HIGHEST_PORT = 65_535;

    Address read() {
        if (typed.isBlank() || typed.chars().anyMatch(Character::isISOControl)) {
            throw new SiteException(at, "an address is needed here, on one line", FORMS);
        }
        int mark = typed.indexOf("://");
        if (mark < 0) {
            return new Address.Folder(path(withoutHost(typed)));
        }
        String rest = typed.substring(mark + "://".length());
        return switch (typed.substring(0, mark).toLowerCase(Locale.ROOT)) {
            case "file" -> new Address.Folder(path(Percent.decode(rest)));
            case "zip" -> zip(rest);
            case "sftp" -> sftp(rest);
            default -> throw refusal("is a kind of address that Sheaf does not know", FORMS);
        };
    }

    /** Refuses what {@code scp} would take, which would otherwise make a local folder with an odd name. */
    private String withoutHost(String path) {
        int colon = path.indexOf(':');
        int slash = path.replace('\\', '/').indexOf('/');
        if (colon > "C".length() && (slash < 0 || colon < slash)) {
            throw new SiteException(
                    at,
                    "this address has a colon, but is not a URL",
                    FORMS + " Start a folder that has a colon in its name with ./");
        }
        return path;
    }

    private Address zip(String rest) {
        int mark = rest.indexOf("!/");
        return mark < 0
                ? new Address.Zip(path(rest), "")
                : new Address.Zip(path(rest.substring(0, mark)), folder(rest.substring(mark + 1)));
    }

    private Address sftp(String rest) {
        int slash = (rest + "/").indexOf('/');
        String authority = rest.substring(0, slash);
        String path = rest.substring(slash);
        if (path.contains("@")) {
            throw refusal("has an @ after a slash", "Write a slash in a password as %2F, and an @ in a path as %40.");
        }
        String decoded = Percent.decode(path) + "/";
        boolean inHome = path.isEmpty() || decoded.startsWith("/~/");
        String folder = folder(decoded.startsWith("/~/") ? decoded.substring("/~".length()) : decoded);
        return new Address.Sftp(login(authority), inHome ? folder : "/" + folder);
    }

    private Login login(String authority) {
        int sign = authority.lastIndexOf('@');
        String[] user = authority.substring(0, Math.max(sign, 0)).split(":", 2);
        String server = authority.substring(sign + 1);
        int colon = server.indexOf(':', server.indexOf(']') + 1);
        String host = (colon < 0 ? server : server.substring(0, colon))
                .replace("[", "")
                .replace("]", "");
        if (host.isBlank()) {
            throw refusal("names no host", FORMS);
        }
        return new Login(
                Percent.decode(user[0]),
                user.length > 1 ? Percent.decode(user[1]) : "",
                host,
                colon < 0 ? 0 : port(server.substring(colon + 1)));
    }

    private int port(String digits) {
        int port = digits.matches("[0-9]{1,5}") ? Integer.parseInt(digits) : 0;
        if (port == 0 || port > HIGHEST_PORT) {
            throw new SiteException(
                    at,
                    "what follows the host's colon is not a port",
                    "Write sftp://USER@HOST/PATH, or sftp://USER@HOST:2222/PATH.");
        }
        return port;
    }

    private String folder(String path) {
        String folder = SitePaths.resolve("", path + "/");
        if (folder == null) {
            throw refusal("leads above its own top", "Take the .. out of it.");
        }
        return folder;
    }

    private Path path(String text) {
        if (text.isEmpty()) {
            throw refusal("names no file", FORMS);
        }
        try {
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring("~/".length()))
                    : base.resolve(text).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw refusal("is not a path on this system", FORMS);
        }
    }

    private SiteException refusal(String why, String hint) {
        return new SiteException(at, "\"" + Passwords.hidden(typed) + "\" " + why, hint);
    }
}
