package sheaf.logic.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Arguments;
import sheaf.logic.AttributeType;
import sheaf.logic.Body;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;
import sheaf.logic.collection.GrowingList;
import sheaf.logic.xml.Attribute;

/** The statements that make values and give them names. */
final class Assignments {
    /** Steps bound memory too, and even a short list takes as much as many items do. */
    private static final int STEPS_PER_LIST = 10;

    private Assignments() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Vocabulary.core("let"), Assignments::let);
        vocabulary.statement(Vocabulary.core("var"), Assignments::variable);
        vocabulary.statement(Vocabulary.core("str"), element -> converted(element, AttributeType.TEXT));
        vocabulary.statement(Vocabulary.core("int"), element -> converted(element, AttributeType.INTEGER));
        vocabulary.statement(Vocabulary.core("float"), element -> converted(element, AttributeType.FLOAT));
        vocabulary.statement(Vocabulary.core("bool"), element -> converted(element, AttributeType.BOOLEAN));
        vocabulary.statement(Vocabulary.core("list"), Assignments::list);
        vocabulary.statement(Vocabulary.core("dict"), Assignments::dictionary);
        vocabulary.statement(Vocabulary.core("append"), Assignments::append);
    }

    /** Runs a body, and adds to a list each value that it makes with no {@code dst}. */
    static Flow gather(Body body, Frame frame, List<@Nullable Object> items) {
        frame.budget().spend(STEPS_PER_LIST);
        return body.run(frame.collecting((destination, value, inner) -> {
            if (destination == null) {
                inner.budget().add(items, value);
            }
            return destination == null;
        }));
    }

    private static Statement let(ElementReader element) {
        record Pair(VariablePath name, Expression value) {}
        List<Pair> pairs = new ArrayList<>();
        for (Attribute attribute : element.attributes("")) {
            pairs.add(new Pair(
                    element.checked(attribute, () -> VariablePath.named(attribute.typed()), VariablePath.NOWHERE),
                    element.expression(attribute.source())));
        }
        return frame -> {
            for (Pair pair : pairs) {
                frame.store(pair.name(), pair.value().evaluate(frame));
            }
            return Flow.NEXT;
        };
    }

    private static Statement variable(ElementReader element) {
        Expression value =
                element.element().text().text().isBlank() ? element.expression("value") : element.contentAsExpression();
        return storing(element, value::evaluate);
    }

    private static Statement converted(ElementReader element, AttributeType type) {
        Expression value = element.optionalExpression("value");
        String name = element.element().toString();
        if (value != null) {
            return storing(element, frame -> {
                Object given = value.evaluate(frame);
                return type.cast(name, given, frame.budget());
            });
        }
        Text text = element.content();
        String constant = text.constant();
        Object known = constant == null ? null : type.convert(name, constant);
        return storing(element, frame -> known != null ? known : type.convert(name, text.evaluate(frame)));
    }

    private static Statement storing(ElementReader element, Function<Frame, @Nullable Object> value) {
        VariablePath destination = element.optionalDestination("dst");
        return frame -> {
            frame.store(destination, value.apply(frame));
            return Flow.NEXT;
        };
    }

    private static Statement list(ElementReader element) {
        VariablePath destination = element.optionalDestination("dst");
        Body body = element.body();
        return frame -> {
            List<@Nullable Object> items = new ArrayList<>();
            Flow flow = gather(body, frame, items);
            frame.store(destination, items);
            return flow;
        };
    }

    private static Statement dictionary(ElementReader element) {
        VariablePath destination = element.optionalDestination("dst");
        Arguments lets = element.lets();
        Body body = element.body();
        return frame -> {
            var entries = new Entries(lets.evaluate(frame));
            Flow flow = body.run(frame.collecting(entries));
            frame.store(destination, entries.dictionary);
            return flow;
        };
    }

    private static Statement append(ElementReader element) {
        VariablePath source = element.destination("src");
        Body body = element.body();
        Expression value = body.isEmpty() ? element.expression("value") : element.optionalExpression("value");
        return frame -> {
            List<@Nullable Object> items = new ArrayList<>();
            if (value != null) {
                items.add(value.evaluate(frame));
            }
            Flow flow = gather(body, frame, items);
            Object list = source.get(frame);
            if (!Values.isList(list)) {
                throw new ValueException(
                        "cannot append to " + Values.kind(list), "Make a list first, as in <list dst=\"items\"/>.");
            }
            for (Object item : items) {
                list = GrowingList.with(list, item, frame.budget());
            }
            source.set(frame, list);
            return flow;
        };
    }

    /** Takes each value that has a {@code dst} as an entry. */
    private static final class Entries implements Frame.Collector {
        private Map<?, ?> dictionary;

        Entries(Map<?, ?> dictionary) {
            this.dictionary = dictionary;
        }

        @Override
        public boolean take(@Nullable VariablePath destination, @Nullable Object value, Frame frame) {
            if (destination != null) {
                dictionary = destination.setIn(dictionary, value, frame);
            }
            return true;
        }
    }
}
