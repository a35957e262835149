package sheaf.forms;

import org.jspecify.annotations.Nullable;
import sheaf.logic.Body;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Vocabulary;
import sheaf.logic.content.Children;

/** The statements that add a field to the form that is being put together. */
final class FieldStatements {
    private FieldStatements() {}

    static void addTo(Vocabulary vocabulary) {
        for (FieldKind kind : FieldKind.values()) {
            vocabulary.statement(Forms.name(kind.label()), element -> read(kind, element));
        }
        vocabulary.statement(Forms.name("text"), element -> read(FieldKind.TEXT_AREA, element));
    }

    private static Statement read(FieldKind kind, ElementReader element) {
        if (kind.needsName() && kind != FieldKind.RADIO) {
            element.literal("name");
        }
        var attributes = new Attributes(element, kind.attributes());
        var source = new Field.Source(
                element.position(), element.optionalExpression("process"), element.optionalExpression("adapt"));
        boolean holds = kind.hasOptions() || kind == FieldKind.FIELD || !kind.needsName();
        Body body = holds ? element.body() : null;
        return frame -> {
            AttributeValues settings = attributes.evaluate(frame);
            FieldOptions options = frame.enclosing(FieldOptions.class);
            if (kind == FieldKind.RADIO && options != null) {
                options.addRadio(settings, frame);
                return Flow.NEXT;
            }
            Form form = Forms.enclosing(Form.class, "<form>", frame);
            Field field = form.add(placed(kind, body, frame), settings, source, frame);
            Children.of(frame).add(field, frame);
            return body == null ? Flow.NEXT : body.run(field.inside(frame));
        };
    }

    /** A button has a row to itself unless it stands in one. One that holds others is only their row. */
    private static FieldKind placed(FieldKind kind, @Nullable Body body, Frame frame) {
        if (!kind.isButton()) {
            return kind;
        } else if (body != null && !body.isEmpty()) {
            return FieldKind.ACTIONS;
        }
        Field outer = frame.enclosing(Field.class);
        return outer != null ? FieldKind.BUTTON : FieldKind.SUBMIT_BUTTON;
    }
}
