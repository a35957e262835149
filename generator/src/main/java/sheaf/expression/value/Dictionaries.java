package sheaf.expression.value;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;

/** The keys and entries of dictionaries. */
public final class Dictionaries {
    private Dictionaries() {}

    /** The form in which a value is kept as a key, so that equal keys meet. */
    public static @Nullable Object key(@Nullable Object value) {
        String text = Kinds.asText(value);
        if (text != null) {
            return text;
        }
        if (value instanceof Map || Items.isList(value)) {
            throw new ValueException(
                    Kinds.of(value) + " cannot be the key of a dictionary", "Use a string, a number or a date.");
        }
        if (value instanceof Number number) {
            return Numbers.simplest(number);
        }
        return Missing.isAbsent(value) ? null : Now.resolve(value);
    }

    /** The value under a key, or missing. */
    public static @Nullable Object get(Map<?, ?> map, @Nullable Object key, Scope scope) {
        // Other maps may throw at a key that is not of their own type.
        if (key instanceof String || (key instanceof Long && map instanceof HashMap)) {
            return map.containsKey(key) ? map.get(key) : Missing.VALUE;
        }
        scope.environment().budget().spend(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (Equality.equal(entry.getKey(), key, scope)) {
                return entry.getValue();
            }
        }
        return Missing.VALUE;
    }

    /** A dictionary as it is, the fields of an object, or nothing for None or missing. */
    public static Map<?, ? extends @Nullable Object> require(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        if (value instanceof Fields fields) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            for (String name : fields.names()) {
                entries.put(name, fields.field(name));
            }
            return entries;
        }
        if (Missing.isAbsent(value)) {
            return Map.of();
        }
        throw Kinds.mismatch("a dictionary", value, "Write one as a=1, b=2.");
    }
}
