package sheaf.logic.statement;

import sheaf.logic.Vocabulary;

/** The statements that every logic file may use. */
public final class StandardElements {
    private StandardElements() {}

    /** A new vocabulary of the standard elements, to which other packages can add their own. */
    public static Vocabulary vocabulary() {
        var vocabulary = new Vocabulary();
        Assignments.addTo(vocabulary);
        Loops.addTo(vocabulary);
        Calls.addTo(vocabulary);
        Outputs.addTo(vocabulary);
        DataQueries.addTo(vocabulary);
        return vocabulary;
    }
}
