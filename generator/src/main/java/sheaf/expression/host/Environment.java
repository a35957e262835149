package sheaf.expression.host;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sheaf.diagnostic.Diagnostic;

/** What an expression may ask of its host. Each is asked only when needed, so a host can record what was read. */
public interface Environment {
    /** The steps left for the work in hand: the same object at each call. */
    Budget budget();

    /** The language of dates and of {@code localize:}. */
    default Locale locale() {
        return Locale.ENGLISH;
    }

    /** The zone of dates that have no offset. */
    default ZoneId zone() {
        return ZoneOffset.UTC;
    }

    /** The URL of the page or request in hand, from the root of the host, with its query if it has one. */
    default String currentUrl() {
        return "/";
    }

    /** The filter that {@code value|"name"} calls. The name is as typed, with any {@code from} clause. */
    default Optional<Filter> filter(String name) {
        return Optional.empty();
    }

    /** The names to suggest for a mistyped filter. */
    default List<String> filterNames() {
        return List.of();
    }

    /** The value of {@code enum:"name"}. */
    default Optional<Object> enumeration(String name) {
        return Optional.empty();
    }

    /** Takes a warning about an expression. A host with nowhere to show it drops it. */
    default void warn(Diagnostic warning) {}

    default boolean hasPermission(String name) {
        return false;
    }
}
