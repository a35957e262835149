package sheaf.logic.route;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.text.Slugs;

/**
 * The URLs of a route, such as {@code /post/{year}/{slug}/}. A parameter stands for one whole segment, and a last one
 * written {@code {*name}} for all that is left.
 */
public final class RoutePattern {
    private static final String REST = "{*";

    private final List<String> segments;

    /** Throws {@link SiteException} if the text is no pattern. */
    RoutePattern(String text, Position position) {
        if (!text.startsWith("/") || text.contains("//") || text.contains("?") || text.contains("#")) {
            throw new SiteException(
                    position,
                    "\"" + text + "\" cannot be a route",
                    "Write a path from the site's root, with no query, such as /contact/.");
        }
        segments = split(Slugs.composed(text));
        Set<String> names = new HashSet<>();
        for (int i = 0; i < segments.size(); i++) {
            String segment = segments.get(i);
            if (!segment.contains("{") && !segment.contains("}")) {
                continue;
            }
            if (!isParameter(segment) || (segment.startsWith(REST) && i < segments.size() - 1)) {
                throw new SiteException(
                        position,
                        "\"" + segment + "\" cannot be a part of a route here",
                        "Write a parameter alone between slashes, as in /post/{slug}/. Only the last part can be {*name}.");
            }
            if (!names.add(name(segment))) {
                throw new SiteException(
                        position, "this route has two parameters named \"" + name(segment) + "\"", "Rename one.");
            }
        }
    }

    /** The parameters, if a decoded path fits. */
    @Nullable
    Map<String, String> match(String path) {
        List<String> parts = split(Slugs.composed(path));
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int i = 0; i < segments.size() && i < parts.size(); i++) {
            String segment = segments.get(i);
            if (segment.startsWith(REST)) {
                parameters.put(name(segment), String.join("/", parts.subList(i, parts.size())));
                return parameters;
            } else if (segment.startsWith("{") && !parts.get(i).isEmpty()) {
                parameters.put(name(segment), parts.get(i));
            } else if (!segment.equals(parts.get(i))) {
                return null;
            }
        }
        return parts.size() == segments.size() ? parameters : null;
    }

    /** The path for these parameters, not percent-encoded. Throws {@link ValueException} if one does not fit. */
    public String fill(Map<String, ? extends @Nullable Object> parameters) {
        var path = new StringBuilder();
        for (String segment : segments) {
            path.append('/').append(segment.startsWith("{") ? value(segment, parameters) : segment);
        }
        return path.toString();
    }

    RoutePattern under(String prefix, Position position) {
        return new RoutePattern(
                (prefix.endsWith("/") ? prefix.substring(0, prefix.length() - 1) : prefix) + this, position);
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }

    /** A value may be a visitor's text, so it must not be able to lead to another route or another host. */
    private String value(String segment, Map<String, ? extends @Nullable Object> parameters) {
        String name = name(segment);
        Object given = parameters.get(name);
        if (Missing.isAbsent(given)) {
            throw new ValueException("the route " + this + " needs a value for \"" + name + "\"", "Give it one.");
        }
        String value = Values.text(given);
        boolean fits =
                segment.startsWith(REST) ? !("/" + value).contains("//") : !value.isEmpty() && !value.contains("/");
        List<String> parts = split("/" + value);
        if (!fits || parts.contains(".") || parts.contains("..")) {
            throw new ValueException(
                    Values.describe(value) + " cannot be the \"" + name + "\" of the route " + this,
                    "Give text that can stand between two slashes; slug: makes any text so.");
        }
        return value;
    }

    private static List<String> split(String path) {
        return List.of(path.substring(1).split("/", -1));
    }

    private static boolean isParameter(String segment) {
        return segment.startsWith("{")
                && segment.endsWith("}")
                && !name(segment).isEmpty()
                && name(segment).chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    }

    private static String name(String segment) {
        return segment.substring(segment.startsWith(REST) ? REST.length() : 1, segment.length() - 1);
    }
}
