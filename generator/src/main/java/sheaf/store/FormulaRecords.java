package sheaf.store;

import java.util.HashMap;
import java.util.Map;
import sheaf.markup.source.Formula;
import sheaf.markup.source.Typesetter;
import sheaf.store.sql.Database;

/** The table {@code formulas}: what came of each formula that a build has typeset. */
public final class FormulaRecords {
    /** Nothing tells when the last page stops using a formula, so the oldest go once there are more than this. */
    private static final int MOST = 50_000;

    private final Database database;

    FormulaRecords(Database database) {
        this.database = database;
    }

    public Map<Formula, Typesetter.Result> all() {
        Map<Formula, Typesetter.Result> results = new HashMap<>();
        database.query("SELECT tex, display, mathml, fault FROM formulas", row -> {
            var formula = new Formula(row.text(), row.number() != 0);
            String markup = row.text();
            String fault = row.text();
            results.put(formula, fault.isEmpty() ? new Typesetter.MathMl(markup) : new Typesetter.Fault(fault));
        });
        return results;
    }

    public void putAll(Map<Formula, Typesetter.Result> results) {
        results.forEach((formula, result) -> database.update(
                "INSERT INTO formulas VALUES (?, ?, ?, ?)",
                formula.tex(),
                formula.display() ? 1 : 0,
                result instanceof Typesetter.MathMl typeset ? typeset.markup() : "",
                result instanceof Typesetter.Fault fault ? fault.message() : ""));
        database.update("DELETE FROM formulas WHERE rowid <= (SELECT max(rowid) FROM formulas) - ?", MOST);
    }
}
