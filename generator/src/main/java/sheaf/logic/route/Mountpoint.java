package sheaf.logic.route;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import sheaf.logic.ElementReader;
import sheaf.logic.Vocabulary;

/** A {@code <mountpoint>}: routes that a {@link RouteMount} can move together. */
record Mountpoint(String layer, String name, List<Route> routes) {
    /** The name of one that has no other. It lies at the root unless it is mounted. */
    static final String MAIN = "main";

    static Mountpoint read(ElementReader element) {
        return new Mountpoint(
                element.layer(),
                requireNonNullElse(element.optionalLiteral("name"), MAIN),
                element.children(Vocabulary.core("url"), Route::read));
    }

    /** Its routes, once for each place that it is mounted at. */
    List<Route> mounted(List<RouteMount> mounts) {
        List<RouteMount> own =
                mounts.stream().filter(mount -> mount.moves(this)).toList();
        if (own.isEmpty()) {
            return name.equals(MAIN) ? routes : List.of();
        }
        return own.stream()
                .flatMap(mount -> routes.stream().map(route -> route.under(mount.url())))
                .toList();
    }
}
