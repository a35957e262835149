package sheaf.site.settings;

import java.util.Locale;
import java.util.Optional;
import sheaf.files.SitePaths;
import sheaf.text.Percent;

/**
 * Where the site lives.
 *
 * @param origin the scheme, host and port
 * @param path percent-encoded, with a slash at each end
 */
public record BaseUrl(String origin, String path) {
    /** Reads an {@code http} or {@code https} URL, or a path alone for a site whose host is not known yet. */
    public static Optional<BaseUrl> parse(String typed) {
        String url = typed.startsWith("/") && !typed.startsWith("//") ? "http://localhost" + typed : typed;
        int host = url.indexOf("://") + "://".length();
        String scheme = url.substring(0, Math.min(host, url.length())).toLowerCase(Locale.ROOT);
        if (!scheme.equals("http://") && !scheme.equals("https://")) {
            return Optional.empty();
        }
        int slash = (url + "/").indexOf('/', host);
        String authority = url.substring(host, slash);
        String path = SitePaths.resolve("", Percent.decode(url.substring(slash)) + "/");
        if (authority.isEmpty() || path == null || url.contains("?") || url.contains("#") || !isHost(authority)) {
            return Optional.empty();
        }
        return Optional.of(new BaseUrl(scheme + authority, "/" + Percent.encode(path)));
    }

    /** The link to one of the site's own URLs, from the root of the host. */
    public String link(String url) {
        return path.length() == 1 ? Percent.encode(url) : path + Percent.encode(url.substring(1));
    }

    public String absolute(String url) {
        return origin + link(url);
    }

    @Override
    public String toString() {
        return origin + path;
    }

    private static boolean isHost(String authority) {
        return authority.chars().allMatch(c -> Character.isLetterOrDigit(c) || ".-_:[]".indexOf(c) >= 0);
    }
}
