package sheaf.data.format;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.text.Slugs;

/**
 * A read-only map that lists its keys as typed and finds them in any case. An exact match wins, so data in which
 * {@code a} and {@code A} differ keeps both.
 */
public final class CaselessMap extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> entries;
    /** From the folded form of each key that is not already in that form, to the first such key. */
    private final Map<String, String> spellings;

    CaselessMap(Map<String, @Nullable Object> entries) {
        this(entries, spellingsOf(entries.keySet()));
    }

    /** For maps with the same keys, such as the rows of a table, which can share one index. */
    CaselessMap(Map<String, @Nullable Object> entries, Map<String, String> spellings) {
        this.entries = Collections.unmodifiableMap(entries);
        this.spellings = spellings;
    }

    /** A copy of a plain value in which every map, at any depth, finds its keys in any case. */
    public static @Nullable Object throughout(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>(map.size() * 2);
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                copy.put(String.valueOf(entry.getKey()), throughout(entry.getValue()));
            }
            return new CaselessMap(copy);
        }
        if (plain instanceof List<?> list) {
            List<@Nullable Object> copy = new ArrayList<>(list.size());
            for (Object item : list) {
                copy.add(throughout(item));
            }
            return copy;
        }
        return plain;
    }

    static Map<String, String> spellingsOf(Collection<String> keys) {
        Map<String, String> spellings = new HashMap<>();
        for (String key : keys) {
            String folded = Slugs.fold(key);
            if (!folded.equals(key)) {
                spellings.putIfAbsent(folded, key);
            }
        }
        return spellings.isEmpty() ? Map.of() : spellings;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return entries.get(spelling(key));
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(spelling(key));
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return entries.entrySet();
    }

    private @Nullable Object spelling(@Nullable Object key) {
        if (key instanceof String name && !entries.containsKey(name)) {
            String folded = Slugs.fold(name);
            return spellings.getOrDefault(folded, folded);
        }
        return key;
    }
}
