package sheaf.store.sql;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.text.Json;

/** Variables as a column holds them: a JSON object, or empty text for none. */
public final class JsonColumn {
    private JsonColumn() {}

    public static String write(Map<String, ? extends @Nullable Object> variables) {
        return variables.isEmpty() ? "" : Json.write(variables);
    }

    public static Map<String, @Nullable Object> values(String json) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        try {
            if (!json.isEmpty() && Json.read(json) instanceof Map<?, ?> map) {
                map.forEach((key, value) -> values.put(String.valueOf(key), value));
            }
        } catch (Json.Malformed e) {
            throw new StoreException(e);
        }
        return values;
    }

    /** The same with each value as text. */
    public static Map<String, String> texts(String json) {
        Map<String, String> texts = new LinkedHashMap<>();
        values(json).forEach((key, value) -> texts.put(key, String.valueOf(value)));
        return texts;
    }
}
