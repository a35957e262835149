package sheaf.logic.route;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.ValueException;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;

/**
 * A {@code <url>}.
 *
 * @param name what templates and redirects know it by; empty if it has none
 */
public record Route(
        RoutePattern pattern,
        List<String> methods,
        String name,
        DefinitionReference<Endpoint> view,
        Position position) {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");

    static Route read(ElementReader element) {
        DefinitionReference<Endpoint> view = element.reference("view", Endpoint.class, "view");
        element.checkLast(view::get);
        String pattern = element.literal("route");
        return new Route(
                new RoutePattern(pattern.isEmpty() ? "/" : pattern, element.position()),
                methods(requireNonNullElse(element.optionalLiteral("methods"), "GET,POST")),
                requireNonNullElse(element.optionalLiteral("name"), ""),
                view,
                element.position());
    }

    boolean takes(String method) {
        return methods.contains(method) || (method.equals("HEAD") && methods.contains("GET"));
    }

    Route under(String prefix) {
        return new Route(pattern.under(prefix, position), methods, name, view, position);
    }

    private static List<String> methods(String typed) {
        List<String> methods = new ArrayList<>();
        for (String word : typed.split(",", -1)) {
            String method = word.strip().toUpperCase(Locale.ROOT);
            if (!METHODS.contains(method)) {
                throw new ValueException(
                        "there is no method \"" + word.strip() + "\"",
                        Spelling.suggest(method, METHODS, "List some of " + String.join(", ", METHODS) + "."));
            }
            methods.add(method);
        }
        return List.copyOf(methods);
    }
}
