package sheaf.expression;

import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Fills in the {@code ${...}} of a string that is known only when an expression runs. */
final class Substitution {
    /** The most characters in one substitution. */
    static final int MAX_LENGTH = 100_000;

    /** Marks positions inside the string, which is in no file. */
    private static final Position INSIDE = new Position("", 1, 1);

    private Substitution() {}

    static String apply(String text, Scope scope) {
        Budget budget = scope.environment().budget();
        var source = new SourceText(text, INSIDE);
        var out = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", done)) {
            try {
                Expression expression = parse(source, open, budget);
                out.append(text, done, open).append(Texts.of(expression.evaluateNested(scope), budget));
                Budget.checkText(out.length());
                done = expression.end() + 1;
            } catch (SiteException e) {
                Diagnostic fault = e.diagnostic();
                // Moves the fault to the sub: that ran the string, unless it has a place in a file already.
                throw fault.position().path().isEmpty() ? new ValueException(fault.message(), fault.hint()) : e;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static Expression parse(SourceText source, int open, Budget budget) {
        String text = source.text();
        int limit = Math.min(text.length(), open + MAX_LENGTH);
        Expression expression = Expression.parsePrefix(source, open + 2, limit, Set.of());
        budget.makeItems(expression.end() - open);
        if (!text.startsWith("}", expression.end())) {
            throw new ValueException(
                    "a ${ in this text is not closed after its expression, within the limit of " + MAX_LENGTH
                            + " characters",
                    "End the expression with }.");
        }
        return expression;
    }
}
