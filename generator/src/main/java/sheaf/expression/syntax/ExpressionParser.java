package sheaf.expression.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.syntax.Chain.Link;
import sheaf.expression.value.Operator;
import sheaf.expression.value.Operator.Level;

/** Parses the operators of an expression by precedence, and leaves what stands between them to {@link OperandParser}. */
final class ExpressionParser {
    static final int MAX_NESTING = 100;

    /** What the text around an expression has claimed for itself. */
    enum Context {
        /** Outside all brackets, where stop words count. */
        OUTERMOST,
        BRACKETS,
        /** Before the colon of a choice or of a dictionary's entry. */
        BEFORE_COLON,
        /** In square brackets after a value, where one or two colons make a slice. */
        INDEX
    }

    private final Cursor in;
    private final Set<String> stopWords;
    private final OperandParser operands;
    private int nesting;
    private int deepest;

    ExpressionParser(Cursor in, Set<String> stopWords) {
        this.in = in;
        this.stopWords = stopWords;
        this.operands = new OperandParser(in, this);
    }

    SyntaxTree whole() {
        SyntaxTree expression = prefix();
        if (!in.atEnd()) {
            throw in.expected("an operator", operatorHint());
        }
        return expression;
    }

    SyntaxTree prefix() {
        return expression(Context.OUTERMOST);
    }

    SyntaxTree expression(Context context) {
        in.skipSpaces();
        Position start = in.position();
        ExpressionNode root = commaList(context);
        in.skipSpaces();
        return new SyntaxTree(root, start, in.offset(), deepest);
    }

    /** One value, or a list if there are commas. */
    ExpressionNode commaList(Context context) {
        ExpressionNode first = value(context);
        if (in.skipSpaces() != ',') {
            return first;
        }
        List<ExpressionNode> items = new ArrayList<>(List.of(first));
        while (in.take(",") && in.skipSpaces() != ')') {
            items.add(value(context));
        }
        return new ExpressionNode.ListOf(items);
    }

    /** One value: anything but a list without brackets. */
    ExpressionNode value(Context context) {
        ExpressionNode test = operation(Level.CHOICE, context);
        if (!in.take("?")) {
            return test;
        }
        descend();
        ExpressionNode ifTrue = value(Context.BEFORE_COLON);
        if (!in.take(":")) {
            throw in.expected("\":\"", "A choice is written test ? a : b, with spaces around the colon.");
        }
        ExpressionNode ifFalse = value(context);
        ascend();
        return new ExpressionNode.Choice(test, ifTrue, ifFalse);
    }

    void descend() {
        deepest = Math.max(deepest, ++nesting);
        if (nesting > MAX_NESTING) {
            throw SiteException.limit(
                    in.position(in.offset()),
                    "this expression is nested deeper than the limit of " + MAX_NESTING + " levels",
                    "Give its parts names with let.");
        }
    }

    void ascend() {
        nesting--;
    }

    /** An operand and all the operators after it that bind more tightly than the given level. */
    private ExpressionNode operation(Level floor, Context context) {
        descend();
        ExpressionNode first = !floor.isTighterThan(Level.NOT) && in.take("not")
                ? new ExpressionNode.Not(operation(Level.NOT, context))
                : operands.unary(context);
        List<Link> links = new ArrayList<>();
        while (true) {
            in.skipSpaces();
            int start = in.offset();
            Operator operator = operator(floor, context);
            if (operator == null) {
                ascend();
                return Chain.of(first, links);
            }
            links.add(new Link(step(operator, context), in.position(start)));
        }
    }

    private Step step(Operator operator, Context context) {
        if (operator == Operator.FILTER) {
            return operands.filter();
        }
        if (operator.level == Level.COMPARISON) {
            return comparisons(operator, context);
        }
        ExpressionNode right = operation(operator.level, context);
        return switch (operator) {
            case OR -> new Step.Or(right);
            case AND -> new Step.And(right);
            case FORMAT -> new FormatStep(right);
            default -> new Step.Calculate(operator, right);
        };
    }

    private Step comparisons(Operator first, Context context) {
        List<Comparison> comparisons = new ArrayList<>();
        for (Operator next = first; next != null; next = operator(Level.NOT, context)) {
            comparisons.add(new Comparison(next, operation(Level.COMPARISON, context)));
        }
        return new Step.Compare(comparisons);
    }

    /** Moves past the next operator, if there is one that binds more tightly than the given level. */
    private @Nullable Operator operator(Level floor, Context context) {
        in.skipSpaces();
        int start = in.offset();
        if (in.atEnd() || in.sees("%}") || in.sees("-%}") || (context == Context.INDEX && seesSliceColons())) {
            return null;
        }
        for (Operator operator : Operator.ALL) {
            if (in.take(operator.symbol) || in.take(operator.alias)) {
                boolean stops = context == Context.OUTERMOST && stopWords.contains(in.since(start));
                if (!stops && operator.level.isTighterThan(floor)) {
                    return operator;
                }
                break;
            }
        }
        in.moveTo(start);
        return null;
    }

    private boolean seesSliceColons() {
        return in.sees("::") && !Cursor.isQuote(in.peek(2));
    }

    private String operatorHint() {
        return switch (in.peek()) {
            case '=' -> "To compare two values, write ==.";
            case '&' -> "To require both of two tests, write and.";
            case '(', '[', '.' -> "Leave no space between a value and its index, field or arguments.";
            case ')', ']', '}' -> "This bracket closes nothing.";
            default -> "Join the two parts with an operator, such as + or a comma.";
        };
    }
}
