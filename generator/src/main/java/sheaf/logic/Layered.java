package sheaf.logic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;

/** Things by name, of which each layer may have one. They are added from the highest layer down. */
final class Layered<K, T> {
    private final Map<K, List<Entry<T>>> entries = new LinkedHashMap<>();

    private record Entry<T>(String layer, Position position, T value) {}

    /** Adds what an element defines, unless its layer has that name already, which is a fault. */
    void add(K key, String what, ElementReader element, T value) {
        List<Entry<T>> found = entries.computeIfAbsent(key, unused -> new ArrayList<>());
        for (Entry<T> rival : found) {
            if (rival.layer().equals(element.layer())) {
                element.fault(what + " is defined already, at " + rival.position(), "Rename one of them.");
                return;
            }
        }
        found.add(new Entry<>(element.layer(), element.position(), value));
    }

    /** The one in a layer, or with no layer given the highest. */
    @Nullable
    T find(K key, @Nullable String layer) {
        for (Entry<T> entry : entries.getOrDefault(key, List.of())) {
            if (layer == null || entry.layer().equals(layer)) {
                return entry.value();
            }
        }
        return null;
    }

    List<K> keys() {
        return List.copyOf(entries.keySet());
    }
}
