package sheaf.logic.statement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.logic.Arguments;
import sheaf.logic.Body;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Macro;
import sheaf.logic.Rejection;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;

/** The statements that start and end calls. */
final class Calls {

    private Calls() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Vocabulary.core("call"), Calls::call);
        vocabulary.statement(Vocabulary.core("return"), Calls::returning);
        vocabulary.statement(Vocabulary.core("return-str"), element -> {
            Text text = element.content();
            return frame -> new Flow.Return(text.evaluate(frame));
        });
        vocabulary.statement(Vocabulary.core("reject"), Rejection::read);
        vocabulary.statement(Vocabulary.core("done"), element -> frame -> new Flow.Return(null));
    }

    private static Statement call(ElementReader element) {
        DefinitionReference<Macro> macro = element.reference("macro", Macro.class, "macro");
        VariablePath destination = element.optionalDestination("dst");
        Arguments lets = element.lets();
        Position position = element.position();
        return frame -> {
            frame.store(destination, macro.get(frame).body().callFrom(position, frame.callee(lets.evaluate(frame))));
            return Flow.NEXT;
        };
    }

    private static Statement returning(ElementReader element) {
        Expression value = element.optionalExpression("value");
        if (value != null) {
            return frame -> new Flow.Return(value.evaluate(frame));
        }
        Body body = element.body();
        return frame -> {
            List<@Nullable Object> made = new ArrayList<>();
            Flow flow = Assignments.gather(body, frame, made);
            return flow != Flow.NEXT ? flow : new Flow.Return(made.isEmpty() ? null : made.get(made.size() - 1));
        };
    }
}
