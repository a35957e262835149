package sheaf.forms;

import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;
import sheaf.logic.Vocabulary;
import sheaf.logic.xml.Name;

/** The elements of the forms namespace. */
public final class Forms {
    private static final String NAMESPACE = Vocabulary.CORE + "/forms";

    private Forms() {}

    public static void addTo(Vocabulary vocabulary) {
        vocabulary.prefix("forms", NAMESPACE);
        vocabulary.definition(name("form"), FormDefinition::new);
        FieldStatements.addTo(vocabulary);
        FieldOptions.addTo(vocabulary);
        FormStatements.addTo(vocabulary);
        Validation.addTo(vocabulary);
    }

    static Name name(String local) {
        return new Name(NAMESPACE, local);
    }

    /** The innermost thing of a type that a statement runs within. The place is the element that would give it. */
    static <T> T enclosing(Class<T> type, String place, Frame frame) {
        T found = frame.enclosing(type);
        if (found == null) {
            throw new ValueException("this stands outside any " + place, "Move it into one.");
        }
        return found;
    }
}
