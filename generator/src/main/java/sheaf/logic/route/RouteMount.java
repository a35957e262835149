package sheaf.logic.route;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.logic.ElementReader;

/**
 * A {@code <mount>}.
 *
 * @param layer the theme, or the site, that has the mountpoint; null for any
 */
record RouteMount(@Nullable String layer, String mountpoint, String url) {
    static RouteMount read(ElementReader element) {
        var mount = new RouteMount(
                element.optionalLiteral("app"),
                requireNonNullElse(element.optionalLiteral("mountpoint"), Mountpoint.MAIN),
                element.literal("url"));
        element.checkLast(library -> mount.check(library.all(Mountpoint.class), element));
        return mount;
    }

    boolean moves(Mountpoint point) {
        return point.name().equals(mountpoint) && (layer == null || layer.equals(point.layer()));
    }

    private void check(List<Mountpoint> points, ElementReader element) {
        if (points.stream().noneMatch(this::moves)) {
            element.fault(
                    "there is no mountpoint \"" + mountpoint + "\"" + (layer == null ? "" : " in \"" + layer + "\""),
                    "Give the name of a <mountpoint>, and as app the theme that has it, or \"site\".");
        }
        if (!url.startsWith("/") || url.contains("//") || url.chars().anyMatch(c -> "{}?#".indexOf(c) >= 0)) {
            element.fault(
                    "nothing can be mounted at \"" + url + "\"",
                    "Write a plain path from the site's root, such as /shop/.");
        }
    }
}
