package sheaf.remote.ssh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The lines of {@code ssh_config} that apply to one host. Keywords are asked for in lower case. */
final class Options {
    private static final Set<String> REPEATABLE = Set.of("identityfile", "certificatefile");

    private final Map<String, List<String>> values = new HashMap<>();

    /** The first line for a keyword wins, except that keys and certificates add up. */
    void add(String keyword, List<String> arguments) {
        String name = keyword.toLowerCase(Locale.ROOT);
        List<String> known = values.computeIfAbsent(name, unused -> new ArrayList<>());
        if (known.isEmpty() || REPEATABLE.contains(name)) {
            known.addAll(arguments);
        }
    }

    void remove(String keyword) {
        values.remove(keyword);
    }

    List<String> all(String keyword, List<String> fallback) {
        List<String> found = values.getOrDefault(keyword, List.of());
        return found.isEmpty() ? fallback : found;
    }

    String first(String keyword, String fallback) {
        return all(keyword, List.of(fallback)).get(0);
    }
}
