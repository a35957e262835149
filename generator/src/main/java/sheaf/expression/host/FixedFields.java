package sheaf.expression.host;

import sheaf.diagnostic.Spelling;

/** An object whose kind alone decides which fields it has, so that asking for another is a slip worth a warning. */
public interface FixedFields extends Fields {
    /** What messages call it, such as "a page". */
    String noun();

    /** Whether an object of this kind can have the field. */
    default boolean mayHave(String name) {
        return names().contains(name);
    }

    /** What to write in place of a field that it cannot have. */
    default String hintFor(String name) {
        return Spelling.suggest(name, names(), "It has " + String.join(", ", names()) + ".");
    }
}
