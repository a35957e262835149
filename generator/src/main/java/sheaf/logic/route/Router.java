package sheaf.logic.route;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;
import sheaf.logic.Library;
import sheaf.logic.Vocabulary;

/** The routes of a library, in the order in which they are tried: highest layer first, and then as written. */
public record Router(List<Route> routes) {
    public static final Router NONE = new Router(List.of());

    /** Adds the elements that make routes and views. */
    public static void addTo(Vocabulary vocabulary) {
        vocabulary.definition(Vocabulary.core("url"), Route::read);
        vocabulary.definition(Vocabulary.core("mountpoint"), Mountpoint::read);
        vocabulary.definition(Vocabulary.core("mount"), RouteMount::read);
        vocabulary.definition(Vocabulary.core("view"), View::read);
        EarlyReply.addTo(vocabulary);
    }

    /** A library with a fault has no routes. */
    public static Router of(Library library) {
        if (!library.faults().isEmpty()) {
            return NONE;
        }
        List<RouteMount> mounts = library.all(RouteMount.class);
        List<Route> routes = new ArrayList<>();
        for (Object definition : library.all(Object.class)) {
            if (definition instanceof Route route) {
                routes.add(route);
            } else if (definition instanceof Mountpoint point) {
                routes.addAll(point.mounted(mounts));
            }
        }
        return new Router(List.copyOf(routes));
    }

    /** Whether some route has this path, which is decoded and starts at the site's root. */
    public boolean covers(String path) {
        return routes.stream().anyMatch(route -> route.pattern().match(path) != null);
    }

    public @Nullable RoutePattern named(String name) {
        for (Route route : routes) {
            if (!name.isEmpty() && route.name().equals(name)) {
                return route.pattern();
            }
        }
        return null;
    }

    public List<String> names() {
        return routes.stream().map(Route::name).filter(name -> !name.isEmpty()).toList();
    }

    /** The answer of the first route that has this path and the request's method. */
    public Reply answer(String path, Request request, Frame frame) {
        Set<String> allowed = new LinkedHashSet<>();
        for (Route route : routes) {
            Map<String, String> parameters = route.pattern().match(path);
            if (parameters != null && route.takes(request.method())) {
                try {
                    Frame call = frame.callee(Map.of("url", parameters)).within(request);
                    return route.view().get(frame).answer(request, call);
                } catch (ValueException e) {
                    throw e.at(route.position());
                }
            } else if (parameters != null) {
                allowed.addAll(route.methods());
            }
        }
        return allowed.isEmpty() ? new Reply.NotFound() : new Reply.WrongMethod(List.copyOf(allowed));
    }
}
