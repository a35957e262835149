package sheaf.expression.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Equality;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Operator;
import sheaf.expression.value.Ordering;
import sheaf.expression.value.Range;
import sheaf.expression.value.Regex;
import sheaf.expression.value.Texts;

/** One operator that gives a boolean, and its right side. */
final class Comparison {
    private record Compiled(String source, Regex regex) {}

    private final Operator operator;
    private final ExpressionNode right;

    /** The pattern last given as a string, which is nearly always the next one too. */
    private volatile @Nullable Compiled last;

    Comparison(Operator operator, ExpressionNode right) {
        this.operator = operator;
        this.right = right;
    }

    ExpressionNode right() {
        return right;
    }

    boolean holds(@Nullable Object a, @Nullable Object b, Scope scope) {
        return switch (operator) {
            case EQUAL -> Equality.equal(a, b, scope);
            case NOT_EQUAL -> !Equality.equal(a, b, scope);
            case IS -> isSame(a, b, scope);
            case IS_NOT -> !isSame(a, b, scope);
            case IN -> contains(b, a, scope);
            case NOT_IN -> !contains(b, a, scope);
            case INSTR -> containsAsText(b, a, scope);
            case NOT_INSTR -> !containsAsText(b, a, scope);
            case STARTS_WITH -> Texts.of(a, scope).startsWith(Texts.of(b, scope));
            case ENDS_WITH -> Texts.of(a, scope).endsWith(Texts.of(b, scope));
            case MATCHES, FNMATCHES -> {
                Budget budget = scope.environment().budget();
                yield pattern(b, budget).matchesStartOf(Texts.of(a, budget), budget);
            }
            default -> isOrdered(a, b, scope);
        };
    }

    private boolean isOrdered(@Nullable Object a, @Nullable Object b, Scope scope) {
        if (a == Missing.VALUE || b == Missing.VALUE || Numbers.isNaN(a) || Numbers.isNaN(b)) {
            return false;
        }
        if (a == null || b == null) {
            throw Ordering.unordered(a, b);
        }
        int order = Ordering.compare(a, b, scope, 0);
        return switch (operator) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    private Regex pattern(@Nullable Object value, Budget budget) {
        if (value instanceof Regex regex && operator == Operator.MATCHES) {
            return regex;
        }
        String source = Kinds.asText(value);
        if (source == null) {
            throw Kinds.mismatch("a pattern", value, "Write text matches /[a-z]+/, or text fnmatches '*.md'.");
        }
        Compiled known = last;
        if (known == null || !known.source.equals(source)) {
            known = new Compiled(source, operator == Operator.MATCHES ? Regex.of(source) : Regex.ofGlob(source));
            last = known;
        }
        // Paid even when the pattern is known, so that no other thread's work can change what a page costs.
        budget.spend(source.length());
        return known.regex;
    }

    /** Java's identity would depend on how a value was made, so this asks for equal values of one kind. */
    private static boolean isSame(@Nullable Object a, @Nullable Object b, Scope scope) {
        return Kinds.of(a).equals(Kinds.of(b)) && Equality.equal(a, b, scope);
    }

    private static boolean contains(@Nullable Object container, @Nullable Object value, Scope scope) {
        String wanted = Kinds.asText(value);
        if (Kinds.asText(container) != null) {
            if (wanted == null && !Missing.isAbsent(value)) {
                throw Kinds.mismatch("a string before in", value, "Convert it with str:.");
            }
            return wanted != null && Texts.contains(Texts.of(container, scope), wanted, scope);
        } else if (container instanceof Range range) {
            return range.contains(wanted != null ? wanted : value);
        } else if (container instanceof Map<?, ?> map) {
            return wanted != null ? map.containsKey(wanted) : Dictionaries.get(map, value, scope) != Missing.VALUE;
        } else if (container instanceof Fields fields) {
            return wanted != null && fields.field(wanted) != Missing.VALUE;
        }
        Budget budget = scope.environment().budget();
        for (Object item : Items.of(container)) {
            budget.spend(1);
            if (Equality.equal(item, value, scope)) {
                return true;
            }
        }
        return false;
    }

    private static boolean containsAsText(@Nullable Object container, @Nullable Object value, Scope scope) {
        Budget budget = scope.environment().budget();
        String wanted = Texts.of(value, budget);
        for (Object item : Items.of(container)) {
            if (Texts.of(item, budget).equals(wanted)) {
                return true;
            }
        }
        return false;
    }
}
