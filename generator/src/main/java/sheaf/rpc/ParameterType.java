package sheaf.rpc;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a parameter's JSON must be, and what a method then gets in Java. */
public final class ParameterType<T> {
    static final ParameterType<Object> ANYTHING = new ParameterType<>("anything", "anything", value -> value);
    public static final ParameterType<Boolean> BOOL =
            new ParameterType<>("bool", "true or false", value -> value instanceof Boolean truth ? truth : null);
    public static final ParameterType<Number> NUMBER = new ParameterType<>("number", "a number", ParameterType::number);
    public static final ParameterType<Long> INTEGER =
            new ParameterType<>("integer", "an integer", ParameterType::integer);
    public static final ParameterType<String> STRING =
            new ParameterType<>("string", "a string", value -> value instanceof String text ? text : null);
    public static final ParameterType<List<?>> LIST =
            new ParameterType<>("list", "an array", value -> value instanceof List<?> list ? list : null);
    public static final ParameterType<Map<?, ?>> OBJECT =
            new ParameterType<>("object", "an object", value -> value instanceof Map<?, ?> map ? map : null);

    static final List<ParameterType<?>> ALL = List.of(ANYTHING, BOOL, NUMBER, INTEGER, STRING, LIST, OBJECT);

    /** Beyond this a double no longer holds every integer. */
    private static final double MAX_EXACT = 0x1p53;

    private final String name;
    private final String description;
    private final Function<Object, @Nullable T> cast;

    private ParameterType(String name, String description, Function<Object, @Nullable T> cast) {
        this.name = name;
        this.description = description;
        this.cast = cast;
    }

    String name() {
        return name;
    }

    /** For messages: "a number". */
    String description() {
        return description;
    }

    /** The value, or null if it is not of this type. */
    @Nullable
    T cast(@Nullable Object value) {
        return value == null ? null : cast.apply(value);
    }

    /** JSON has no infinity, but a number too large for a double is read as one. */
    private static @Nullable Number number(Object value) {
        return value instanceof Number number && !(value instanceof Double real && real.isInfinite()) ? number : null;
    }

    private static @Nullable Long integer(Object value) {
        if (value instanceof Double real && real == Math.rint(real) && Math.abs(real) <= MAX_EXACT) {
            return real.longValue();
        }
        return value instanceof Long whole ? whole : null;
    }
}
