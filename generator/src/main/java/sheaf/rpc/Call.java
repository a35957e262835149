package sheaf.rpc;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;

/** The parameters of one call, checked, with the defaults of those that it left out. */
public final class Call {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** Takes a request's array or object. Throws {@link RpcError} if that does not fit the parameters. */
    Call(List<Parameter<?>> parameters, Object params) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Map<?, ?> given = params instanceof List<?> list ? byName(list, names) : (Map<?, ?>) params;
        for (Object key : given.keySet()) {
            String name = String.valueOf(key);
            if (!names.contains(name)) {
                throw RpcError.invalidParams("There is no parameter \"" + Truncation.of(name) + "\". "
                        + Spelling.suggest(name, names, takes(names)));
            }
        }
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.take(given)));
    }

    /** The value of a parameter that cannot be null. */
    public <T> T get(Parameter<T> parameter) {
        return requireNonNull(find(parameter), parameter.name());
    }

    public <T> @Nullable T find(Parameter<T> parameter) {
        return parameter.type().cast(values.get(parameter.name()));
    }

    Map<String, @Nullable Object> values() {
        return values;
    }

    private static Map<String, @Nullable Object> byName(List<?> values, List<String> names) {
        if (values.size() > names.size()) {
            throw RpcError.invalidParams("There are too many parameters. " + takes(names));
        }
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            named.put(names.get(i), values.get(i));
        }
        return named;
    }

    private static String takes(List<String> names) {
        return "The method takes " + (names.isEmpty() ? "none" : String.join(", ", names)) + ".";
    }
}
