package sheaf.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;
import sheaf.logic.Body;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.Vocabulary;

/** Checks and adapts the values of one form object, and keeps the outcome. */
final class Validation {
    private final Form form;
    private final List<Step> checks = new ArrayList<>();
    private final List<Step> adapters = new ArrayList<>();
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private @Nullable Frame scope;
    private boolean passed;
    private String error = "";

    /** A {@code <validate-field>} or an {@code <adapt-field>}, with the variables that it saw as the form was made. */
    private record Step(String field, Body body, Frame frame, Position position) {}

    Validation(Form form) {
        this.form = form;
    }

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Forms.name("validate-field"), element -> step(element, validation -> validation.checks));
        vocabulary.statement(Forms.name("adapt-field"), element -> step(element, validation -> validation.adapters));
        vocabulary.statement(Forms.name("fail"), element -> {
            Text message = element.content();
            return frame -> {
                Forms.enclosing(FormEntry.class, "<validate-field>", frame).addError(words(message, frame));
                return new Flow.Return(null);
            };
        });
    }

    /** The text of an error. Even an empty one must say something. */
    static String words(Text message, Frame frame) {
        String text = message.evaluate(frame).strip();
        return text.isEmpty() ? Fault.FORMAT.words(frame) : text;
    }

    /** Gives the variables that the fields' own expressions see. */
    void setScope(Frame frame) {
        scope = frame;
    }

    /** A mistyped name would otherwise turn a check off, and show only once the form is sent. */
    void checkFieldNames() {
        for (Step step : Stream.concat(checks.stream(), adapters.stream()).toList()) {
            try {
                form.entry(step.field());
            } catch (ValueException e) {
                throw e.at(step.position());
            }
        }
    }

    /** Says whether the form is valid. A field that breaks its own rules is not handed to any {@code <validate-field>}. */
    boolean run() {
        Frame frame = requireNonNull(scope);
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Set<String> broken = new HashSet<>();
        form.entries().forEach((name, entry) -> {
            values.put(name, entry.datum());
            Fault fault = Rules.firstFault(entry, frame);
            if (fault != null) {
                entry.addError(fault.words(frame));
                broken.add(name);
            }
        });
        for (Step check : checks) {
            if (!broken.contains(check.field())) {
                check.body().call(with(check.frame(), check.field(), values).within(form.entry(check.field())));
            }
        }
        if (form.isTrapped()) {
            error = Fault.TRAPPED.words(frame);
        }
        passed = !hasErrors();
        if (passed) {
            data.putAll(values);
            adapt(frame);
        }
        return passed;
    }

    boolean isOk() {
        return passed && !hasErrors();
    }

    boolean hasErrors() {
        return !error.isEmpty() || !errors().isEmpty();
    }

    String error() {
        return error;
    }

    void setError(String text) {
        error = text;
    }

    Map<String, List<String>> errors() {
        Map<String, List<String>> errors = new LinkedHashMap<>();
        form.entries().forEach((name, entry) -> errors.put(name, entry.errors()));
        errors.values().removeIf(List::isEmpty);
        return errors;
    }

    /** Empty until the form has passed. */
    Map<String, @Nullable Object> data() {
        return new LinkedHashMap<>(data);
    }

    private void adapt(Frame frame) {
        form.entries().forEach((name, entry) -> {
            Expression adapt = entry.lead().source().adapt();
            if (adapt != null) {
                data.put(name, adapt.evaluate(with(frame, name, data())));
            }
        });
        for (Step adapter : adapters) {
            if (adapter.body().run(with(adapter.frame(), adapter.field(), data())) instanceof Flow.Return result
                    && result.value() != null) {
                data.put(adapter.field(), result.value());
            }
        }
    }

    private static Frame with(Frame frame, String field, Map<String, @Nullable Object> values) {
        Frame call = frame.callee(frame.variables());
        call.set("value", values.get(field));
        call.set("values", values);
        return call;
    }

    private static Statement step(ElementReader element, Function<Validation, List<Step>> list) {
        Text field = element.text("field");
        Body body = element.body();
        Position position = element.position();
        return frame -> {
            frame.budget().makeEntries(frame.variables().size());
            list.apply(Forms.enclosing(Form.class, "<form>", frame).validation())
                    .add(new Step(field.evaluate(frame), body, frame.callee(frame.variables()), position));
            return Flow.NEXT;
        };
    }
}
