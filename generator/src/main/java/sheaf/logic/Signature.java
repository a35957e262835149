package sheaf.logic;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Scope;
import sheaf.logic.xml.Attribute;
import sheaf.logic.xml.Name;

/** The attributes that a custom tag takes. */
record Signature(List<TagParameter> parameters) {
    static final Name NAME = Vocabulary.core("signature");
    private static final Name ATTRIBUTE = Vocabulary.core("attribute");

    /** The attributes of one use of a tag, with the defaults of those that it leaves out. */
    record Use(Map<String, TagParameter.Value> values) {
        Map<String, @Nullable Object> evaluate(Scope scope) {
            scope.environment().budget().makeEntries(values.size());
            Map<String, @Nullable Object> all = new LinkedHashMap<>();
            values.forEach((name, value) -> all.put(name, value.in(scope)));
            return all;
        }
    }

    /** Reads the signature inside a tag, which may not declare the attributes that every use of it has. */
    static Signature read(ElementReader tag, Set<String> reserved) {
        Set<String> names = new HashSet<>(reserved);
        Function<ElementReader, TagParameter> reader = element -> {
            TagParameter parameter = TagParameter.read(element);
            if (!names.add(parameter.name())) {
                element.fault(
                        "the tag has the attribute \"" + parameter.name() + "\" already",
                        "Give this one another name.");
            }
            return parameter;
        };
        return new Signature(tag.children(NAME, signature -> signature.children(ATTRIBUTE, reader)).stream()
                .flatMap(List::stream)
                .toList());
    }

    Use use(ElementReader element) {
        Map<String, TagParameter.Value> values = new LinkedHashMap<>();
        for (TagParameter parameter : parameters) {
            String name = parameter.name();
            Attribute attribute = element.attribute(name);
            if (attribute == null && parameter.required()) {
                element.fault(
                        element.element() + " needs the attribute \"" + name + "\"",
                        "Add " + name + "=\"...\"." + parameter.explanation());
            }
            values.put(name, attribute == null ? parameter.fallback() : parameter.value(attribute, element));
        }
        return new Use(values);
    }
}
