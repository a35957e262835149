package sheaf.logic.collection;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;

/**
 * A dictionary that never changes, from which one with a key set anew is made in constant time. The two share a record of
 * all settings, and each sees only those made up to its own version.
 */
public final class GrowingMap extends AbstractMap<@Nullable Object, @Nullable Object> {
    private final History history;
    private final int version;
    private final int size;

    private record Setting(
            int version, @Nullable Object value, @Nullable Setting earlier) {}

    private static final class History {
        final List<@Nullable Object> keys = new ArrayList<>();
        final Map<@Nullable Object, Setting> settings = new HashMap<>();
        int version;

        void set(@Nullable Object key, @Nullable Object value) {
            Setting earlier = settings.get(key);
            if (earlier == null) {
                keys.add(key);
            }
            settings.put(key, new Setting(++version, value, earlier));
        }
    }

    private GrowingMap(History history) {
        this.history = history;
        version = history.version;
        size = history.keys.size();
    }

    /** The entries of any dictionary, with one key set. */
    public static GrowingMap with(Map<?, ?> map, String key, @Nullable Object value, Budget budget) {
        History history;
        if (map instanceof GrowingMap latest && latest.canGrow()) {
            history = latest.history;
        } else {
            budget.makeEntries(map.size());
            history = new History();
            map.forEach(history::set);
        }
        budget.makeEntries(1);
        history.set(key, value);
        return new GrowingMap(history);
    }

    /** A history ends once it is mostly of values that were replaced, so that reading an old version stays quick. */
    private boolean canGrow() {
        return version == history.version && version < 2 * size + 16;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Setting setting = setting(key);
        return setting == null ? null : setting.value();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return setting(key) != null;
    }

    @Override
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
                return IntStream.range(0, size).mapToObj(GrowingMap.this::entry).iterator();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private Map.Entry<@Nullable Object, @Nullable Object> entry(int index) {
        Object key = history.keys.get(index);
        return new SimpleImmutableEntry<>(key, get(key));
    }

    private @Nullable Setting setting(@Nullable Object key) {
        Setting setting = history.settings.get(key);
        while (setting != null && setting.version() > version) {
            setting = setting.earlier();
        }
        return setting;
    }
}
