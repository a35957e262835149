package sheaf.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;

/** Reads the names of a page's authors from its variables. */
final class Authors {
    private Authors() {}

    /** The text of {@code authors} is divided at commas. That of {@code author} is one name, such as "Doe, Jane". */
    static List<String> of(Fields variables) {
        List<String> names = new ArrayList<>();
        collect(variables.field("author"), names);
        if (names.isEmpty()) {
            Object several = variables.field("authors");
            collect(several instanceof String text ? List.of(text.split(",")) : several, names);
        }
        return names;
    }

    private static void collect(@Nullable Object value, List<String> names) {
        if (value instanceof List<?> list) {
            list.forEach(item -> collect(item, names));
        } else if (value instanceof Map<?, ?> person) {
            collect(person.get("name"), names);
        } else if (!Missing.isAbsent(value)
                && !Boolean.FALSE.equals(value)
                && !Values.text(value).isBlank()) {
            names.add(Values.text(value).strip());
        }
    }
}
