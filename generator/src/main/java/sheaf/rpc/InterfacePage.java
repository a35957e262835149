package sheaf.rpc;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.text.Json;

/** The page that documents a set of methods. */
public record InterfacePage(String doc, List<Method> methods, List<ErrorCode> errors) {
    public static final String TEMPLATE = "rpc/interface.html";

    /** The variables of the template, for methods that are served at this URL. */
    public Map<String, @Nullable Object> variables(String url) {
        List<?> sorted = methods.stream()
                .sorted(Comparator.comparing(Method::name))
                .map(method -> fields(
                        "name", method.name(),
                        "doc", paragraphs(method.doc()),
                        "parameters",
                                method.parameters().stream()
                                        .map(InterfacePage::describe)
                                        .toList()))
                .toList();
        List<?> codes = errors.stream()
                .map(error -> fields("code", error.code(), "label", error.label(), "description", error.description()))
                .toList();
        return fields("interface", fields("url", url, "doc", paragraphs(doc), "methods", sorted, "errors", codes));
    }

    private static Map<String, @Nullable Object> describe(Parameter<?> parameter) {
        return fields(
                "name", parameter.name(),
                "type", parameter.type().name(),
                "required", parameter.required(),
                "default", parameter.fallback() == null ? "" : Json.write(parameter.fallback()),
                "doc", parameter.doc());
    }

    private static List<String> paragraphs(String text) {
        return text.isBlank() ? List.of() : List.of(text.split("\n\\s*\n", -1));
    }

    private static Map<String, @Nullable Object> fields(Object... namesAndValues) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return fields;
    }
}
