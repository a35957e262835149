package sheaf.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;

/** The statements inside an element. */
public final class Body {
    /** The places that an error lists as having led to it. */
    private static final int MAX_TRAIL = 10;

    private final List<Line> lines;

    /** A statement with its element's place, its {@code if} attribute, and the steps that it costs. */
    record Line(Statement statement, @Nullable Expression condition, Position position, int cost) {
        Flow run(Frame frame) {
            try {
                frame.budget().spend(cost);
                return condition == null || condition.test(frame) ? statement.run(frame) : Flow.NEXT;
            } catch (ValueException e) {
                throw e.at(position);
            }
        }
    }

    Body(List<Line> lines) {
        this.lines = List.copyOf(lines);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Runs the statements as a part of the call in hand. */
    public Flow run(Frame frame) {
        if (lines.isEmpty()) {
            return Flow.NEXT;
        }
        return frame.interpreter().nested(lines.get(0).position(), 1, () -> {
            for (Line line : lines) {
                Flow flow = line.run(frame);
                if (flow != Flow.NEXT) {
                    return flow;
                }
            }
            return Flow.NEXT;
        });
    }

    /** Runs the statements as a whole call, and gives what they return. */
    public @Nullable Object call(Frame frame) {
        return run(frame) instanceof Flow.Return result ? result.value() : null;
    }

    /** Calls the body, and adds the caller's position to any error. A recursive call adds each position only once. */
    public @Nullable Object callFrom(Position caller, Frame callee) {
        try {
            return call(callee);
        } catch (SiteException e) {
            String note = "Called from " + caller + ".";
            String hint = e.diagnostic().hint();
            throw hint.contains(note) || hint.lines().count() > MAX_TRAIL
                    ? e
                    : new SiteException(e.diagnostic().withNote(note));
        }
    }
}
