package sheaf.expression.syntax;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;

/** The nodes of one parsed expression, and its place in the source. */
public final class SyntaxTree {
    private final ExpressionNode root;
    private final Position position;
    private final int end;
    private final int nesting;

    SyntaxTree(ExpressionNode root, Position position, int end, int nesting) {
        this.root = root;
        this.position = position;
        this.end = end;
        this.nesting = nesting;
    }

    /** Parses a stretch of text that holds one expression and nothing else. */
    public static SyntaxTree parse(SourceText source, int from, int to) {
        return new ExpressionParser(new Cursor(source, from, to), Set.of()).whole();
    }

    /** Parses one expression from the start of a stretch of text, and leaves the rest. */
    public static SyntaxTree parsePrefix(SourceText source, int from, int to, Set<String> stopWords) {
        return new ExpressionParser(new Cursor(source, from, to), stopWords).prefix();
    }

    public @Nullable Object evaluate(Scope scope) {
        return root.evaluate(scope);
    }

    /** Evaluates from inside another expression, where only the budget stands in the way of endless recursion. */
    @Nullable
    Object evaluateNested(Scope scope) {
        Budget budget = scope.environment().budget();
        budget.spend(nesting);
        budget.descend(nesting + 1);
        try {
            return root.evaluate(scope);
        } finally {
            budget.ascend(nesting + 1);
        }
    }

    /** The value, if the tree is a single constant. */
    public Optional<Object> literal() {
        return root instanceof ExpressionNode.Constant constant
                ? Optional.ofNullable(constant.value())
                : Optional.empty();
    }

    public Position position() {
        return position;
    }

    /** The offset in the source after the expression and any spaces that follow it. */
    public int end() {
        return end;
    }
}
