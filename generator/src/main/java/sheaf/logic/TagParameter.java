package sheaf.logic;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.logic.xml.Attribute;

/**
 * An {@code <attribute>} in a signature.
 *
 * @param choices the texts that it may have, or none for any
 * @param fallback its value where it is left out
 */
record TagParameter(
        String name, AttributeType type, boolean required, List<String> choices, String doc, Value fallback) {
    /** What an attribute stands for, once there is a scope. */
    interface Value {
        @Nullable
        Object in(Scope scope);
    }

    static TagParameter read(ElementReader element) {
        String choices = requireNonNullElse(element.optionalLiteral("choices"), "");
        var bare = new TagParameter(
                element.literal("name"),
                AttributeType.read(element),
                element.flag("required", false),
                Arrays.stream(choices.split(",", -1))
                        .map(String::strip)
                        .filter(choice -> !choice.isEmpty())
                        .toList(),
                (element.doc() + " " + element.prose()).strip(),
                scope -> null);
        Attribute fallback = element.attribute("default");
        return fallback == null
                ? bare
                : new TagParameter(bare.name, bare.type, false, bare.choices, bare.doc, bare.value(fallback, element));
    }

    /** Reads an attribute that gives this parameter. Plain text is checked at once. */
    Value value(Attribute attribute, ElementReader element) {
        if (type == AttributeType.EXPRESSION) {
            return element.expression(attribute.source())::evaluate;
        }
        return element.checked(attribute, () -> value(Text.of(attribute), attribute.position()), fallback);
    }

    /** Throws {@link ValueException} if the text does not fit. */
    Object convert(String text) {
        if (!choices.isEmpty() && !choices.contains(text)) {
            throw new ValueException(
                    "\"" + name + "\" must be one of " + String.join(", ", choices) + ", but is \"" + text + "\"",
                    Spelling.suggest(text, choices, "Write one of those."));
        }
        return type.convert("\"" + name + "\"", text);
    }

    /** What the parameter is for, to follow a hint. */
    String explanation() {
        return doc.isEmpty() ? "" : "\n" + name + ": " + doc;
    }

    private Value value(Text text, Position position) {
        String constant = text.constant();
        if (constant != null) {
            Object value = convert(constant);
            return scope -> value;
        }
        return scope -> {
            try {
                return convert(text.evaluate(scope));
            } catch (ValueException e) {
                throw e.at(position);
            }
        };
    }
}
