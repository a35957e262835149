package sheaf.logic.statement;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Body;
import sheaf.logic.Compiler;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;
import sheaf.logic.xml.Name;

/** The statements that repeat a body, and those that cut a round short. Every round is paid for, so each loop ends. */
final class Loops {
    private static final Name FOR = Vocabulary.core("for");
    private static final Name REPEAT = Vocabulary.core("repeat");
    private static final Name WHILE = Vocabulary.core("while");

    private Loops() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(FOR, Loops::forEach);
        vocabulary.statement(REPEAT, Loops::repeat);
        vocabulary.statement(WHILE, Loops::whileTrue);
        vocabulary.statement(Vocabulary.core("break"), element -> jump(element, Flow.Step.BREAK));
        vocabulary.statement(Vocabulary.core("continue"), element -> jump(element, Flow.Step.CONTINUE));
    }

    private static Statement forEach(ElementReader element) {
        Expression source = element.expression("src");
        Body body = element.body();
        String typed = element.optionalLiteral("dst");
        List<VariablePath> names = typed == null
                ? List.of()
                : Arrays.stream(typed.split(",", -1)).map(VariablePath::named).toList();
        int cost = 1 + names.size();
        return frame -> {
            Iterator<?> items = Values.iterate(source.evaluate(frame)).iterator();
            return rounds(body, frame, cost, () -> {
                boolean more = items.hasNext();
                if (more) {
                    assign(names, items.next(), frame);
                }
                return more;
            });
        };
    }

    private static void assign(List<VariablePath> names, @Nullable Object item, Frame frame) {
        if (names.size() == 1) {
            names.get(0).set(frame, item);
        } else if (!names.isEmpty()) {
            Iterator<?> parts = Values.iterate(item).iterator();
            for (VariablePath name : names) {
                if (!parts.hasNext()) {
                    throw misfit(names);
                }
                name.set(frame, parts.next());
            }
            if (parts.hasNext()) {
                throw misfit(names);
            }
        }
    }

    private static ValueException misfit(List<VariablePath> names) {
        return new ValueException(
                "dst has " + names.size() + " names, but an item has another number of values",
                "Give one name for each value. For the keys and values of a dictionary, loop over items:dictionary.");
    }

    private static Statement repeat(ElementReader element) {
        Expression times = element.optionalExpression("times");
        Body body = element.body();
        return frame -> {
            var left = new AtomicLong(times == null ? Long.MAX_VALUE : count(times.evaluate(frame)));
            return rounds(body, frame, 1, () -> left.getAndDecrement() > 0);
        };
    }

    private static long count(@Nullable Object value) {
        if (value instanceof Number number && !(value instanceof Double)) {
            return (long) Math.max(0, number.doubleValue());
        }
        throw new ValueException(
                "times must be an integer, but is " + Values.kind(value), "Turn text or a float into one with int:.");
    }

    private static Statement whileTrue(ElementReader element) {
        Expression test = element.expression("test");
        Body body = element.body();
        int cost = Compiler.cost(element.element());
        return frame -> rounds(body, frame, cost, () -> test.test(frame));
    }

    private static Flow rounds(Body body, Frame frame, int cost, BooleanSupplier another) {
        while (another.getAsBoolean()) {
            frame.budget().spend(cost);
            Flow flow = body.run(frame);
            if (flow == Flow.Step.BREAK) {
                break;
            } else if (flow instanceof Flow.Return) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    private static Statement jump(ElementReader element, Flow flow) {
        if (Stream.of(FOR, REPEAT, WHILE).noneMatch(element::isInside)) {
            element.fault(element.element() + " is in no loop", "To leave a macro, use <done/> or <return/>.");
        }
        return frame -> flow;
    }
}
