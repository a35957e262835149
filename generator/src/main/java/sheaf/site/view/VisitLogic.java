package sheaf.site.view;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Environment;
import sheaf.expression.ValueException;
import sheaf.logic.Interpreter;
import sheaf.logic.Library;
import sheaf.logic.LogLine;
import sheaf.logic.LogicHost;
import sheaf.site.fact.Questions;

/** The site's logic, as one output runs it. */
final class VisitLogic implements LogicHost {
    /** The recorder keeps each warning, so they must not be cheap. */
    private static final int STEPS_PER_WARNING = 400;

    private final Visit visit;
    private @Nullable Interpreter interpreter;

    VisitLogic(Visit visit) {
        this.visit = visit;
    }

    /** Asks for the logic at every use, so that each cache block which runs any of it depends on it. */
    Interpreter interpreter() {
        Library library = visit.site().ask(Questions.LOGIC);
        if (interpreter == null) {
            interpreter = new Interpreter(library, this);
        }
        return interpreter;
    }

    /** Goes through the renderer, which knows which page is being shown, and what a cache block has read. */
    @Override
    public @Nullable Object root(String name) {
        return visit.renderer().root(name);
    }

    @Override
    public Environment environment() {
        return visit;
    }

    @Override
    public String render(String template, Map<String, ? extends @Nullable Object> variables) {
        if (!visit.renderer().exists(template)) {
            throw new ValueException(
                    "there is no template \"" + template + "\"",
                    Spelling.suggest(template, visit.site().ask(Questions.TEMPLATE_PATHS), "Add it to templates/."));
        }
        return visit.renderer().render(template, variables);
    }

    @Override
    public void echo(Position position, String text) {
        log(position, "echo: " + text);
    }

    /** A build has no console of its own, and a page that is not rendered again must still say the same. */
    @Override
    public void log(Position position, String line) {
        visit.budget().spend(STEPS_PER_WARNING);
        Incoming incoming = visit.incoming();
        if (incoming != null) {
            incoming.log().accept(LogLine.of(line));
        } else {
            visit.site().warn(Diagnostic.warning(position, line, "Remove the statement when you are done."));
        }
    }
}
