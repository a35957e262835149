package sheaf.logic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.logic.xml.Name;

/** An {@code <enum>}: numbers with labels. Its fields are its values, by label and by number. */
public final class Enumeration implements Fields {
    private static final Name VALUE = Vocabulary.core("value");

    private final List<Value> values = new ArrayList<>();
    private final Map<String, Value> byKey = new HashMap<>();

    /** One of the values. It prints as its label. */
    public record Value(long id, String label, String description) implements Fields {
        @Override
        public Object field(String name) {
            return switch (name) {
                case "id" -> id;
                case "label" -> label;
                case "description" -> description;
                default -> Missing.VALUE;
            };
        }

        @Override
        public List<String> names() {
            return List.of("id", "label", "description");
        }

        @Override
        public String identity() {
            return id + " " + label + ": " + description;
        }

        @Override
        public String text() {
            return label;
        }
    }

    private Enumeration() {}

    static Enumeration read(ElementReader element) {
        var enumeration = new Enumeration();
        element.children(VALUE, enumeration::add);
        return enumeration;
    }

    public List<Value> values() {
        return Collections.unmodifiableList(values);
    }

    /** The value with this label or number, or null. */
    public @Nullable Value find(String key) {
        return byKey.get(key);
    }

    @Override
    public Object field(String name) {
        return requireNonNullElse(find(name), Missing.VALUE);
    }

    @Override
    public List<String> names() {
        return values.stream().map(Value::label).toList();
    }

    @Override
    public String identity() {
        return "enum " + values.stream().map(Value::identity).toList();
    }

    @Override
    public String text() {
        return String.join(", ", names());
    }

    /** A value with no id has the one after the last. */
    private Value add(ElementReader element) {
        String typed = element.optionalLiteral("id");
        long next = values.isEmpty() ? 1 : values.get(values.size() - 1).id() + 1;
        long id = typed == null ? next : (Long) AttributeType.INTEGER.convert("id", typed);
        var value = new Value(id, element.literal("label"), element.prose());
        for (String key : List.of(Long.toString(id), value.label())) {
            if (byKey.putIfAbsent(key, value) != null) {
                element.fault("this enum has \"" + key + "\" already", "Give each value its own id and label.");
            }
        }
        values.add(value);
        return value;
    }
}
