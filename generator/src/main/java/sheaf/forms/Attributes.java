package sheaf.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;
import sheaf.logic.ElementReader;
import sheaf.logic.Frame;
import sheaf.logic.Text;
import sheaf.logic.xml.Attribute;

/** The attributes of a form's element as typed, each of which may hold <code>${...}</code>. */
final class Attributes {
    private final Map<String, Text> texts = new LinkedHashMap<>();

    /** Takes those with these names, and any that starts with {@code data-} or {@code aria-}. */
    Attributes(ElementReader element, List<String> names) {
        List<String> all = new ArrayList<>(names);
        for (Attribute attribute : element.element().attributes()) {
            if (AttributeValues.isFree(attribute.typed())) {
                all.add(attribute.typed());
            }
        }
        for (String name : all) {
            Text text = element.optionalText(name);
            if (text != null) {
                texts.put(name, text);
                check(name, text.constant(), element);
            }
        }
    }

    AttributeValues evaluate(Frame frame) {
        Map<String, Object> values = new LinkedHashMap<>();
        texts.forEach((name, text) -> values.put(name, AttributeValues.convert(name, text.evaluate(frame))));
        return new AttributeValues(values);
    }

    private static void check(String name, @Nullable String constant, ElementReader element) {
        try {
            if (constant != null) {
                AttributeValues.convert(name, constant);
            }
        } catch (ValueException e) {
            element.fault(e);
        }
    }
}
