package sheaf.logic.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.syntax.SourceText;

/**
 * An element of a logic file.
 *
 * @param typed the name with its prefix, for messages
 * @param attributes in the order typed, without the declarations of namespaces
 * @param text all the text that lies directly in it
 */
public record Element(
        Name name,
        String typed,
        Position position,
        List<Attribute> attributes,
        List<Element> children,
        SourceText text) {
    /** The attribute with this name and no prefix. */
    public @Nullable Attribute attribute(String local) {
        for (Attribute attribute : attributes) {
            if (attribute.typed().equals(local)) {
                return attribute;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return "<" + typed + ">";
    }
}
