package sheaf.expression;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.syntax.SourceText;
import sheaf.expression.syntax.SyntaxTree;

/** A parsed expression. It never changes, and threads may share it. Every fault is a located {@link SiteException}. */
public final class Expression {
    private final SyntaxTree tree;

    private Expression(SyntaxTree tree) {
        this.tree = tree;
    }

    /** Parses text that is one expression and nothing else. */
    public static Expression parse(String text, Position start) {
        return parse(new SourceText(text, start), 0, text.length());
    }

    /** Parses a part of a larger text that is one expression and nothing else. */
    public static Expression parse(SourceText source, int from, int to) {
        return new Expression(SyntaxTree.parse(source, from, to));
    }

    /**
     * Parses as much as makes one expression; {@link #end} says how far that was. It stops at anything that cannot go on
     * with it: a word that is no operator, a closing brace, or the end of a template tag.
     *
     * @param stopWords operators that end the expression too, outside brackets, such as {@code in}
     */
    public static Expression parsePrefix(SourceText source, int from, int to, Set<String> stopWords) {
        return new Expression(SyntaxTree.parsePrefix(source, from, to, stopWords));
    }

    public @Nullable Object evaluate(Scope scope) {
        try {
            return tree.evaluate(scope);
        } catch (ValueException e) {
            throw e.at(position());
        }
    }

    /** Whether the value is true. */
    public boolean test(Scope scope) {
        return Values.isTrue(evaluate(scope));
    }

    /** The value as it prints, unescaped. */
    public String text(Scope scope) {
        try {
            return Values.text(tree.evaluate(scope));
        } catch (ValueException e) {
            throw e.at(position());
        }
    }

    /** The value, if the expression is only a string, number, timespan or boolean. */
    public Optional<Object> literal() {
        return tree.literal();
    }

    /** Where the expression starts. */
    public Position position() {
        return tree.position();
    }

    /** The offset in the source of what follows the expression and any spaces after it. */
    public int end() {
        return tree.end();
    }
}
