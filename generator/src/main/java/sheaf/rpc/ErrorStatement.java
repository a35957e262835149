package sheaf.rpc;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Text;

/** An {@code <rpc:error>}, which ends the method from however deep a call. Its code is a number or an error's label. */
record ErrorStatement(Text code, Text message, @Nullable Expression data) implements Statement {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}");

    static ErrorStatement read(ElementReader element) {
        var error = new ErrorStatement(element.text("code"), element.content(), element.optionalExpression("data"));
        String label = error.code.constant();
        if (label != null && !label.isEmpty() && !NUMBER.matcher(label).matches()) {
            // A macro may serve any interface, so until it runs a label can only be looked for in all of them.
            element.checkLast(library -> {
                List<ErrorCode> known = library.all(LogicInterface.class).stream()
                        .flatMap(each -> each.errors(library).stream())
                        .toList();
                try {
                    find(label, known);
                } catch (ValueException e) {
                    throw e.at(element.position());
                }
            });
        }
        return error;
    }

    @Override
    public Flow run(Frame frame) {
        LogicInterface running = frame.enclosing(LogicInterface.class);
        if (running == null) {
            throw new ValueException(
                    "no remote method is running, so this has nothing to answer", "Move it into an <rpc:method>.");
        }
        ErrorCode error = find(code.evaluate(frame), running.errors(frame.library()));
        String text = message.evaluate(frame).strip();
        throw error.error(
                text.isEmpty() ? error.description() : text,
                data == null ? null : Values.plain(data.evaluate(frame), frame.budget()));
    }

    private static ErrorCode find(String typed, List<ErrorCode> known) {
        for (ErrorCode error : known) {
            if (typed.equals(error.label()) || typed.equals(Long.toString(error.code()))) {
                return error;
            }
        }
        if (NUMBER.matcher(typed).matches()) {
            return new ErrorCode(Long.parseLong(typed), "", "Error " + typed);
        }
        throw new ValueException(
                "there is no error \"" + typed + "\"",
                Spelling.suggest(
                        typed,
                        known.stream().map(ErrorCode::label).toList(),
                        "Give an integer, or a label of the enum that the interface names as its errors."));
    }
}
