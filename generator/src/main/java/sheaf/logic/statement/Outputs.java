package sheaf.logic.statement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.SafeHtml;
import sheaf.logic.Arguments;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Interpreter;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;
import sheaf.logic.host.LogLine;

/** The statements that hand something to the host. */
final class Outputs {
    /** A line is printed or kept, so it must not be as cheap as other statements. */
    private static final int STEPS_PER_LINE = 100;

    private static final List<String> LEVELS = List.of("debug", "info", "warn", "warning", "error");

    private Outputs() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Vocabulary.core("echo"), Outputs::echo);
        vocabulary.statement(Vocabulary.core("log"), Outputs::log);
        vocabulary.statement(Vocabulary.core("render-template"), Outputs::renderTemplate);
    }

    private static Statement echo(ElementReader element) {
        Expression object = element.optionalExpression("obj");
        Text text = object == null ? element.content() : Text.EMPTY;
        Position position = element.position();
        return frame -> {
            String line = object == null ? text.evaluate(frame) : shown(object.evaluate(frame));
            frame.budget().spend(STEPS_PER_LINE + (long) line.length());
            frame.host().echo(position, line);
            return Flow.NEXT;
        };
    }

    private static String shown(@Nullable Object value) {
        return value instanceof String || value instanceof SafeHtml ? value.toString() : Values.describe(value);
    }

    private static Statement log(ElementReader element) {
        String logger = element.optionalLiteral("logger");
        String start = element.choice("level", LEVELS, "info") + ": " + (logger == null ? "" : logger + ": ");
        Text text = element.content();
        Position position = element.position();
        return frame -> {
            String line = start + text.evaluate(frame);
            frame.budget().spend(STEPS_PER_LINE + (long) line.length());
            frame.host().log(position, LogLine.of(line));
            return Flow.NEXT;
        };
    }

    private static Statement renderTemplate(ElementReader element) {
        Text template = element.text("template");
        VariablePath destination = element.optionalDestination("dst");
        boolean withScope = element.flag("withscope", false);
        Arguments lets = element.lets();
        Position position = element.position();
        return frame -> {
            Map<String, @Nullable Object> variables = new LinkedHashMap<>(withScope ? frame.variables() : Map.of());
            variables.putAll(lets.evaluate(frame));
            frame.budget().makeEntries(variables.size());
            String path = template.evaluate(frame);
            String html = frame.interpreter()
                    .nested(
                            position,
                            Interpreter.LEVELS_PER_ENTRY,
                            () -> frame.host().render(path, variables));
            frame.budget().makeText(html.length());
            frame.store(destination, new SafeHtml(html));
            return Flow.NEXT;
        };
    }
}
