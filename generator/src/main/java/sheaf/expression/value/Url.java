package sheaf.expression.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;

/**
 * A URL, cut into its parts. Each part keeps its punctuation, so together they are the text as it was given.
 *
 * <p>{@link java.net.URI} refuses much that browsers accept, such as spaces, so the cuts are made here, where RFC 3986 makes them.
 */
public record Url(String text, String scheme, String authority, String path, String query, String fragment) {
    public static Url parse(String text) {
        int fragment = endAt(text, '#', 0, text.length());
        int query = endAt(text, '?', 0, fragment);
        int colon = endAt(text, ':', 0, query);
        int authority = colon > 0 && colon < endAt(text, '/', 0, query) ? colon + 1 : 0;
        int path = text.startsWith("//", authority) ? endAt(text, '/', authority + 2, query) : authority;
        return new Url(
                text,
                text.substring(0, authority),
                text.substring(authority, path),
                text.substring(path, query),
                text.substring(query, fragment),
                text.substring(fragment));
    }

    public Url join(String part) {
        SlashPath base = new SlashPath(path.isEmpty() && !authority.isEmpty() ? "/" : path);
        return parse(scheme + authority + base.join(part) + query + fragment);
    }

    public @Nullable Object field(String name, Budget budget) {
        budget.scan(text);
        return switch (name) {
            case "scheme" ->
                scheme.isEmpty() ? "" : scheme.substring(0, scheme.length() - 1).toLowerCase(Locale.ROOT);
            case "netloc" -> netloc();
            case "host" -> host();
            case "port" -> port();
            case "path" -> path;
            case "query_string" -> queryString();
            case "query" -> Query.decode(queryString(), budget);
            case "fragment" -> fragment.isEmpty() ? "" : fragment.substring(1);
            default -> Missing.VALUE;
        };
    }

    public String host() {
        String server = server();
        int colon = server.lastIndexOf(':');
        return (colon > server.lastIndexOf(']') ? server.substring(0, colon) : server).toLowerCase(Locale.ROOT);
    }

    public String queryString() {
        return query.isEmpty() ? "" : query.substring(1);
    }

    /** A link to this URL from a page at an absolute path. Any but an absolute path is such a link already. */
    public String relativeTo(String base) {
        boolean local = scheme.isEmpty() && authority.isEmpty() && path.startsWith("/");
        return local ? new SlashPath(path).relativeTo(base) + query + fragment : text;
    }

    @Override
    public String toString() {
        return text;
    }

    private String netloc() {
        return authority.isEmpty() ? "" : authority.substring(2);
    }

    private String server() {
        return netloc().substring(netloc().lastIndexOf('@') + 1);
    }

    private @Nullable Number port() {
        String server = server();
        int colon = server.lastIndexOf(':');
        String digits = server.substring(colon + 1);
        return colon >= 0 && Numbers.isDigits(digits) ? Numbers.ofDigits(digits) : null;
    }

    private static int endAt(String text, char mark, int from, int limit) {
        int found = text.indexOf(mark, from);
        return found < 0 ? limit : Math.min(found, limit);
    }
}
