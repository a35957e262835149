package sheaf.template.tag.output;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code attrib}. */
public record AttribTag(Expression attributes, boolean afterSpace) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        StringBuilder out = rendering.out;
        String separator = afterSpace ? "" : " ";
        for (Map.Entry<?, ? extends @Nullable Object> attribute :
                rendering.dictionary(attributes).entrySet()) {
            Object value = attribute.getValue();
            if (Missing.isAbsent(value) || Boolean.FALSE.equals(value)) {
                continue;
            }
            out.append(separator).append(checked(Values.text(attribute.getKey())));
            separator = " ";
            if (!(value instanceof Boolean)) {
                out.append("=\"");
                writeWords(Values.isList(value) ? Values.iterate(value) : List.of(value), rendering);
                out.append('"');
            }
        }
    }

    /** Escapes HTML too, whose quotes would end the attribute. */
    private static void writeWords(Iterable<? extends @Nullable Object> words, Rendering rendering) {
        String separator = "";
        for (Object item : words) {
            rendering.budget.spend(1);
            String word = Values.text(item);
            if (!word.isEmpty()) {
                rendering.out.append(separator);
                rendering.writeText(word);
                rendering.checkOutput();
                separator = " ";
            }
        }
    }

    /** A name has no way of being escaped, so one that would be read as something else is refused. */
    private static String checked(String name) {
        boolean valid = !name.isEmpty();
        for (int i = 0; valid && i < name.length(); i++) {
            char c = name.charAt(i);
            valid = c > ' ' && "\"'<>/=&".indexOf(c) < 0;
        }
        if (!valid) {
            throw new ValueException(
                    Values.describe(name) + " cannot be the name of an attribute", "Use letters, digits and hyphens.");
        }
        return name;
    }
}
