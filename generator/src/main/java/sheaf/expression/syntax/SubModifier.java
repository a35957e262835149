package sheaf.expression.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.modifier.Modifier;
import sheaf.expression.value.Texts;

/** The modifier {@code sub:}, which fills in the {@code ${...}} of a string. It is the one modifier that needs the parser. */
enum SubModifier implements Modifier {
    SUB;

    /** The most characters in one substitution. */
    static final int MAX_LENGTH = 100_000;

    /** Marks positions inside the string, which is in no file. */
    private static final Position INSIDE = new Position("", 1, 1);

    @Override
    public String apply(@Nullable Object value, Scope scope) {
        String text = Texts.of(value, scope);
        Budget budget = scope.environment().budget();
        var source = new SourceText(text, INSIDE);
        var out = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", done)) {
            try {
                SyntaxTree expression = parse(source, open, budget);
                out.append(text, done, open).append(Texts.of(expression.evaluateNested(scope), budget));
                Budget.checkText(out.length());
                done = expression.end() + 1;
            } catch (SiteException e) {
                Diagnostic fault = e.diagnostic();
                // Moves the fault to the sub: that ran the string, unless it has a place in a file already.
                throw fault.position().path().isEmpty() ? new ValueException(fault) : e;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static SyntaxTree parse(SourceText source, int open, Budget budget) {
        String text = source.text();
        int limit = Math.min(text.length(), open + MAX_LENGTH);
        SyntaxTree expression = SyntaxTree.parsePrefix(source, open + 2, limit, Set.of());
        budget.makeItems(expression.end() - open);
        if (!text.startsWith("}", expression.end())) {
            throw ValueException.limit(
                    "a ${ in this text is not closed after its expression, within the limit of " + MAX_LENGTH
                            + " characters",
                    "End the expression with }.");
        }
        return expression;
    }
}
