package sheaf.expression.operation;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Timespans;
import sheaf.expression.value.Url;

/** Looks inside values. Whatever is not there is missing, never a fault. */
public final class Members {
    private static final int MAX_INDEX_DIGITS = 18;

    /** The settings that {@code .bool} reads as true. */
    private static final Set<String> TRUE_WORDS = Set.of("yes", "true", "on", "1");

    private Members() {}

    /** {@code value.name}, where the name may be a number. */
    public static @Nullable Object named(@Nullable Object value, String name, Scope scope) {
        if (value instanceof Fields fields) {
            return fields.field(name);
        }
        if (value instanceof Map<?, ?> map) {
            Object found = map.get(name);
            if (found != null || map.containsKey(name)) {
                return found;
            }
            return isIndex(name) ? Dictionaries.get(map, Long.valueOf(name), scope) : Missing.VALUE;
        }
        if (value == null || value == Missing.VALUE) {
            return Missing.VALUE;
        }
        if (isIndex(name)) {
            return Items.at(value, Long.parseLong(name), scope);
        }
        if (value instanceof LocalTime || DateValues.isDate(value)) {
            return DateFields.get(value, name, scope.environment());
        }
        if (value instanceof String text && name.equals("bool")) {
            scope.environment().budget().scan(text);
            return TRUE_WORDS.contains(text.strip().toLowerCase(Locale.ROOT));
        }
        if (value instanceof Duration span) {
            return Timespans.field(span, name);
        }
        return value instanceof Url url ? url.field(name, scope.environment().budget()) : Missing.VALUE;
    }

    /** {@code value[key]}. */
    public static @Nullable Object keyed(@Nullable Object value, @Nullable Object key, Scope scope) {
        String name = Kinds.asText(key);
        if (name != null) {
            return named(value, name, scope);
        }
        boolean isInteger = key instanceof Long || key instanceof Integer;
        if (value instanceof Map<?, ?> map) {
            Object found = Dictionaries.get(map, key, scope);
            // The keys of a data file are strings even where they look like numbers.
            return found == Missing.VALUE && isInteger ? Dictionaries.get(map, String.valueOf(key), scope) : found;
        }
        if (value instanceof Fields fields) {
            return isInteger ? fields.field(String.valueOf(key)) : Missing.VALUE;
        }
        if (Missing.isAbsent(value) || Missing.isAbsent(key)) {
            return Missing.VALUE;
        }
        return Items.at(value, Numbers.requireIndex(key), scope);
    }

    /** Follows a dotted path such as {@code vars.weight}, unless the value has a key of that very name. */
    public static @Nullable Object path(@Nullable Object value, String path, Scope scope) {
        Object found = named(value, path, scope);
        if (found != Missing.VALUE || path.indexOf('.') < 0) {
            return found;
        }
        scope.environment().budget().scan(path);
        found = value;
        for (String name : path.split("\\.", -1)) {
            found = named(found, name, scope);
        }
        return found;
    }

    private static boolean isIndex(String name) {
        return name.length() <= MAX_INDEX_DIGITS && Numbers.isDigits(name);
    }
}
