package sheaf.markup.header;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.diagnostic.Position;
import sheaf.markup.source.Assignment;
import sheaf.text.Casing;
import sheaf.text.Slugs;

/** A page's variables: its front matter, and over that, what its directives set. Keys are in lower case. */
public final class Variables {
    private static final String TITLE = "title";
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");

    private final FrontMatter frontMatter;
    private final Map<String, Assignment> settings = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> values;

    public Variables(FrontMatter frontMatter, List<Assignment> directives) {
        this.frontMatter = frontMatter;
        values = frontMatter.values();
        String title = frontMatter.typed(TITLE);
        if (title != null) {
            values.put(TITLE, title);
        }
        for (Assignment setting : directives) {
            String key = Slugs.fold(setting.key());
            settings.put(key, setting);
            values.put(key, setting.value());
        }
    }

    public Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** A single value as typed, without the space around it; empty if there is none. */
    public String text(String key) {
        if (!values.containsKey(key)) {
            return "";
        }
        Assignment setting = settings.get(key);
        return setting != null
                ? setting.value()
                : requireNonNullElse(frontMatter.typed(key), "").strip();
    }

    /** The same as {@link #text(String)} for a key within a map. */
    String text(String map, String key) {
        return values.get(map) instanceof Map
                ? requireNonNullElse(frontMatter.typed(map, key), "").strip()
                : "";
    }

    boolean isYes(String key) {
        return YES.contains(Casing.lower(text(key)));
    }

    boolean isNo(String key) {
        return NO.contains(Casing.lower(text(key)));
    }

    /** Whether the value is a list or a map with something in it. */
    boolean isCompound(String key) {
        Object value = values.get(key);
        return value instanceof List<?> list ? !list.isEmpty() : value instanceof Map<?, ?> map && !map.isEmpty();
    }

    /** The items of a list as typed, or the parts of a single value between its commas. */
    List<String> list(String key) {
        if (!values.containsKey(key)) {
            return List.of();
        }
        return stripped(
                isCompound(key) ? frontMatter.typedList(key) : List.of(text(key).split(",")));
    }

    /** The same as {@link #list(String)} for a key within a map. */
    List<String> list(String map, String key) {
        String single = frontMatter.typed(map, key);
        return stripped(single == null ? frontMatter.typedList(map, key) : List.of(single.split(",")));
    }

    public Position position(String key) {
        Assignment setting = settings.get(key);
        return setting != null ? setting.position() : frontMatter.position(key);
    }

    Map<String, Integer> lines() {
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (String key : values.keySet()) {
            lines.put(key, position(key).line());
        }
        return Collections.unmodifiableMap(lines);
    }

    private static List<String> stripped(List<String> typed) {
        List<String> items = new ArrayList<>(typed.size());
        for (String item : typed) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }
}
