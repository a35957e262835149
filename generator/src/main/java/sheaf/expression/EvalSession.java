package sheaf.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.syntax.Cursor;
import sheaf.expression.syntax.SourceText;

/** Runs expressions one line at a time, as {@code sheaf eval} does. A line {@code let a = 1} gives a value a name. */
public final class EvalSession {
    private final String path;
    private final Supplier<Scope> scopes;
    private final Map<String, @Nullable Object> assigned = new HashMap<>();
    private int lineNumber;

    /** What came of one line. */
    public sealed interface Result {
        /**
         * A line that worked. For {@code let}, the value is the one last assigned.
         *
         * @param text the value as a template would print it
         * @param plain the value as {@link sheaf.text.Json} can write it
         */
        record Value(String text, @Nullable Object plain) implements Result {}

        record Failure(Diagnostic diagnostic) implements Result {}
    }

    /**
     * Starts with no names assigned.
     *
     * @param path what errors call the input
     * @param scopes gives the scope for each line, with a new budget
     */
    public EvalSession(String path, Supplier<Scope> scopes) {
        this.path = path;
        this.scopes = scopes;
    }

    /** Runs the next line. A blank line is None. */
    public Result run(String line) {
        var start = new Position(path, ++lineNumber, 1);
        try {
            Object value = line.isBlank() ? null : evaluate(new SourceText(line, start));
            return new Result.Value(Values.text(value), Values.plain(value, new Budget()));
        } catch (SiteException e) {
            return new Result.Failure(e.diagnostic());
        } catch (ValueException e) {
            return new Result.Failure(e.at(start).diagnostic());
        }
    }

    private @Nullable Object evaluate(SourceText line) {
        int end = line.text().length();
        var scope = new Assigned(assigned, scopes.get());
        var in = new Cursor(line, 0, end);
        if (!in.take("let") || !Cursor.isNamePart(in.skipSpaces())) {
            return Expression.parse(line, 0, end).evaluate(scope);
        }
        if (!(Expression.parse(line, in.offset(), end).evaluate(scope) instanceof Map<?, ?> pairs)) {
            throw in.fault(in.offset(), "let needs a name and a value", "Write it as let a = 1, b = 2.");
        }
        Object last = null;
        for (Map.Entry<?, ?> pair : pairs.entrySet()) {
            last = pair.getValue();
            assigned.put(Values.text(pair.getKey()), last);
        }
        return last;
    }

    private record Assigned(Map<String, @Nullable Object> names, Scope outer) implements Scope.Inner {
        @Override
        public @Nullable Object lookup(String name) {
            return names.containsKey(name) ? names.get(name) : outer.lookup(name);
        }
    }
}
