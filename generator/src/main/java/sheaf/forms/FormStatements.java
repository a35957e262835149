package sheaf.forms;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Arguments;
import sheaf.logic.Body;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;
import sheaf.logic.route.EarlyReply;
import sheaf.logic.route.Request;

/** The statements that work with a form object. */
final class FormStatements {
    private FormStatements() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Forms.name("get"), FormStatements::get);
        vocabulary.statement(Forms.name("validate"), FormStatements::validate);
        vocabulary.statement(Forms.name("error"), FormStatements::error);
        vocabulary.statement(Forms.name("apply"), FormStatements::apply);
    }

    private static Statement get(ElementReader element) {
        DefinitionReference<FormDefinition> reference = element.reference("form", FormDefinition.class, "form");
        var overrides = new Attributes(element, FormDefinition.OVERRIDES);
        Expression source = element.optionalExpression("src");
        VariablePath destination = element.optionalDestination("dst");
        Arguments parameters = element.lets();
        return frame -> {
            FormDefinition definition = reference.get(frame);
            PageForms page = PageForms.of(frame);
            Form form = definition.make(
                    frame.callee(parameters.evaluate(frame)),
                    overrides.evaluate(frame),
                    source == null ? null : source.evaluate(frame),
                    page);
            Request request = frame.enclosing(Request.class);
            if (request != null) {
                form.bind(request);
                page.keep(definition, form);
            }
            frame.store(destination, form);
            return Flow.NEXT;
        };
    }

    private static Statement validate(ElementReader element) {
        Expression source = element.expression("src");
        boolean csrf = element.flag("csrf", true);
        Body body = element.body();
        return frame -> {
            Form form = form(source, frame);
            if (form.isBound() && csrf && !form.settings().isOff("csrf") && !form.passesCsrfCheck()) {
                throw EarlyReply.forbidding(SentForm.NO_TOKEN, frame);
            }
            return form.isBound() && form.validation().run() ? body.run(frame) : Flow.NEXT;
        };
    }

    private static Statement error(ElementReader element) {
        Expression source = element.expression("src");
        Text field = element.optionalText("field");
        Text message = element.content();
        return frame -> {
            Form form = form(source, frame);
            String text = Validation.words(message, frame);
            if (field == null) {
                form.validation().setError(text);
            } else {
                form.entry(field.evaluate(frame)).addError(text);
            }
            return Flow.NEXT;
        };
    }

    private static Statement apply(ElementReader element) {
        Expression source = element.expression("src");
        VariablePath destination = element.destination("dst");
        return frame -> {
            Form form = form(source, frame);
            if (!form.validation().isOk()) {
                throw new ValueException("only a valid form can be applied", "Move this into its <validate>.");
            }
            boolean anyPlaced = form.entries().values().stream()
                    .anyMatch(entry -> entry.lead().settings().has("dst"));
            Object target = destination.get(frame);
            for (var datum : form.validation().data().entrySet()) {
                Field field = form.entry(datum.getKey()).lead();
                String place =
                        field.settings().text("dst", anyPlaced || field.kind().isButton() ? "" : field.name());
                if (!place.isEmpty()) {
                    target = with(target, place, datum.getValue(), frame);
                }
            }
            destination.set(frame, target);
            return Flow.NEXT;
        };
    }

    /** A copy of a dictionary, with a value at a dotted path. */
    private static Object with(@Nullable Object dictionary, String path, @Nullable Object value, Frame frame) {
        Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>(Values.entries(dictionary));
        frame.budget().makeEntries(copy.size());
        String[] keys = path.split("\\.", 2);
        copy.put(keys[0], keys.length == 1 ? value : with(copy.get(keys[0]), keys[1], value, frame));
        return copy;
    }

    private static Form form(Expression source, Frame frame) {
        Object value = source.evaluate(frame);
        if (value instanceof Form form) {
            return form;
        }
        throw new ValueException(
                "src must be a form, but is " + Values.kind(value), "Give the dst of an earlier <forms:get>.");
    }
}
