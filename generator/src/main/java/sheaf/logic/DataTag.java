package sheaf.logic;

import java.util.Set;
import sheaf.logic.xml.Name;

/** A {@code <data-tag>}: the form of some records, each of which is an element of its name. */
public record DataTag(Name name, Signature signature) implements CustomTag {
    static DataTag read(ElementReader element) {
        return new DataTag(CustomTag.readName(element), Signature.read(element, Set.of("if")));
    }

    DataItem item(ElementReader element) {
        return new DataItem(
                name,
                element.layer(),
                element.position(),
                Compiler.cost(element.element()),
                element.optionalExpression("if"),
                signature.use(element));
    }
}
