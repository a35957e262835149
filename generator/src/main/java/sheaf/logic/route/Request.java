package sheaf.logic.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;

/**
 * A request, read in full. Expressions see it as {@code .request}.
 *
 * @param method in upper case
 * @param path from the root of the host, percent-encoded
 * @param queryString without its question mark; empty if there is none
 * @param headers by name in lower case, without those that carry credentials
 * @param body the text of a body that is not a form's, such as JSON; else empty
 * @param csrfToken what this visitor's forms must send back
 * @param csrfCheck whether the request bears such a token, and no sign of coming from another site
 */
public record Request(
        String method,
        String path,
        String queryString,
        Map<String, String> headers,
        Submission query,
        Submission posted,
        String body,
        Supplier<String> csrfToken,
        boolean csrfCheck)
        implements Fields {
    private static final List<String> NAMES = List.of(
            "method", "path", "path_qs", "query_string", "headers", "GET", "POST", "body", "csrf_token", "csrf_check");

    /** The type of the body, in lower case and without parameters; empty if none is given. */
    public String mediaType() {
        return mediaType(headers.getOrDefault("content-type", ""));
    }

    /** The same, of a Content-Type header. */
    public static String mediaType(String contentType) {
        return contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    public String pathAndQuery() {
        return queryString.isEmpty() ? path : path + "?" + queryString;
    }

    @Override
    public Object field(String name) {
        return switch (name) {
            case "method" -> method;
            case "path" -> path;
            case "path_qs" -> pathAndQuery();
            case "query_string" -> queryString;
            case "headers" -> new LinkedHashMap<>(headers);
            case "GET" -> query.lastValues();
            case "POST" -> posted.lastValues();
            case "body" -> body;
            case "csrf_token" -> csrfToken.get();
            case "csrf_check" -> csrfCheck;
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "request " + method + " " + pathAndQuery();
    }
}
