package sheaf.rpc;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a method. Callers give it by its name, or by its place in the method's list.
 *
 * @param fallback its value where a call leaves it out or gives null
 */
public record Parameter<T>(
        String name,
        ParameterType<T> type,
        boolean required,
        @Nullable T fallback,
        String doc) {
    public static <T> Parameter<T> required(String name, ParameterType<T> type, String doc) {
        return new Parameter<>(name, type, true, null, doc);
    }

    public static <T> Parameter<T> optional(String name, ParameterType<T> type, @Nullable T fallback, String doc) {
        return new Parameter<>(name, type, false, fallback, doc);
    }

    /** Its value in a call. Throws {@link RpcError} if that lacks it or gives another type. */
    @Nullable
    T take(Map<?, ?> given) {
        if (required && !given.containsKey(name)) {
            throw RpcError.invalidParams("The parameter \"" + name + "\" is required.");
        }
        Object value = given.get(name);
        if (value == null && (!required || type.equals(ParameterType.ANYTHING))) {
            return fallback;
        }
        T checked = type.cast(value);
        if (checked == null) {
            throw RpcError.invalidParams("The parameter \"" + name + "\" must be " + type.description() + ".");
        }
        return checked;
    }
}
