package sheaf.data.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A YAML or TOML value that remembers how and where it was typed. */
public sealed interface DataNode {
    /** How deep lists and maps may nest. */
    int MAX_DEPTH = 100;

    /** The value as null, Boolean, Long, BigInteger, Double, String, List or Map. */
    @Nullable
    Object plain();

    /** A single value, and its text without quotes. */
    record Scalar(String typed, @Nullable Object plain) implements DataNode {
        public static Scalar text(String text) {
            return new Scalar(text, text);
        }
    }

    record Sequence(List<DataNode> items) implements DataNode {
        @Override
        public List<@Nullable Object> plain() {
            List<@Nullable Object> list = new ArrayList<>(items.size());
            for (DataNode item : items) {
                list.add(item.plain());
            }
            return list;
        }
    }

    /** Entries in the order typed. No two have exactly the same key. */
    record Mapping(List<Entry> entries) implements DataNode {
        @Override
        public Map<String, @Nullable Object> plain() {
            Map<String, @Nullable Object> map = new LinkedHashMap<>(entries.size() * 2);
            for (Entry entry : entries) {
                map.put(entry.key(), entry.value().plain());
            }
            return new CaselessMap(map);
        }

        /** The entry with that key, or else the first whose key differs only in case. */
        public @Nullable Entry find(String key) {
            Entry near = null;
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return entry;
                }
                if (near == null && entry.key().equalsIgnoreCase(key)) {
                    near = entry;
                }
            }
            return near;
        }
    }

    /** A key, where it stands, and its value. */
    record Entry(String key, Position position, DataNode value) {
        /** Refuses this entry if an earlier one gave its key another value. Saying the same twice is harmless. */
        public void mustAgreeWith(Entry earlier) {
            if (!Objects.equals(value.plain(), earlier.value.plain())) {
                String spelling = key.equals(earlier.key) ? "" : ", as " + Source.quote(earlier.key);
                throw new SiteException(
                        position,
                        "the key " + Source.quote(key) + " is already set on line " + earlier.position.line()
                                + spelling,
                        "Remove or rename one of the two.");
            }
        }
    }

    static SiteException tooDeep(Position position) {
        return SiteException.limit(
                position,
                "lists and maps nest here deeper than the limit of " + MAX_DEPTH + " levels",
                "Flatten the value, or put it in quotes if it is text.");
    }
}
