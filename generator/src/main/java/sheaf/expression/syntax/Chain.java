package sheaf.expression.syntax;

import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Environment;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;

/**
 * A value and the steps applied to it from left to right, as in {@code a.b[0] + 1}. It is a loop and not a tree, so no
 * length of chain deepens the stack. This is also where a fault in a value gains its position.
 */
final class Chain implements ExpressionNode {
    /** A step and the position of its operator. */
    record Link(Step step, Position position) {}

    private static final int STEPS_PER_WARNING = 50;

    private final ExpressionNode first;
    private final Link[] links;

    private Chain(ExpressionNode first, List<Link> links) {
        this.first = first;
        this.links = links.toArray(new Link[0]);
    }

    static ExpressionNode of(ExpressionNode first, List<Link> links) {
        return links.isEmpty() ? first : new Chain(first, links);
    }

    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object value = first.evaluate(scope);
        for (Link link : links) {
            try {
                Object owner = value;
                value = link.step.apply(owner, scope);
                if (value == Missing.VALUE && owner instanceof FixedFields fields) {
                    warnOfUnknownField(fields, link, scope.environment());
                }
            } catch (ValueException e) {
                throw e.at(link.position);
            } catch (ArithmeticException | DateTimeException e) {
                throw new SiteException(
                        link.position, "the result is out of range", "Use a smaller number or timespan.");
            }
        }
        return value;
    }

    private static void warnOfUnknownField(FixedFields owner, Link link, Environment environment) {
        if (link.step instanceof Step.Member member && !owner.mayHave(member.name())) {
            environment.budget().spend(STEPS_PER_WARNING);
            environment.warn(Diagnostic.notice(
                    link.position,
                    owner.noun() + " has no field \"" + member.name() + "\"",
                    owner.hintFor(member.name())));
        }
    }
}
