package sheaf.render.context;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Environment;
import sheaf.expression.host.ValueException;
import sheaf.forms.PageForms;
import sheaf.logic.Interpreter;
import sheaf.logic.Library;
import sheaf.logic.host.LogLine;
import sheaf.logic.host.LogicConsole;
import sheaf.logic.host.LogicHost;
import sheaf.render.fact.Questions;

/** The site's logic, as one output runs it. */
public final class RenderLogic implements LogicHost {
    /** Each warning is stored, so it costs steps, which limits how many a loop can make. */
    private static final int STEPS_PER_WARNING = 400;

    private final PageRender render;
    private @Nullable Interpreter interpreter;
    private @Nullable Script script;
    private @Nullable PageForms forms;

    private record Script(Library library, LogicConsole console) {}

    RenderLogic(PageRender render) {
        this.render = render;
    }

    /** Before anything has run, puts a script's logic in the place of the site's. */
    public void useScript(Library library, LogicConsole console) {
        script = new Script(library, console);
    }

    public List<String> dataNames() {
        return script != null ? script.library().dataNames() : render.site().ask(Questions.DATA_TAGS);
    }

    /** Asks for the logic at every use, so that each cache block which runs any of it depends on it. */
    public Interpreter interpreter() {
        Library library = script != null ? script.library() : render.site().ask(Questions.LOGIC);
        if (interpreter == null) {
            interpreter = new Interpreter(library, this);
        }
        return interpreter;
    }

    /** The interpreter for some logic, which may be the site's or one of the default theme's tags. */
    public Interpreter interpreter(Library library) {
        return library.equals(render.site().ask(Questions.LOGIC)) ? interpreter() : new Interpreter(library, this);
    }

    public PageForms forms() {
        if (forms == null) {
            forms = new PageForms(this::interpreter, render.cacheBlocks()::forbidReuse);
        }
        return forms;
    }

    /** Goes through the renderer, which knows which page is being shown, and what a cache block has read. */
    @Override
    public @Nullable Object root(String name) {
        return render.renderer().root(name);
    }

    @Override
    public Environment environment() {
        return render;
    }

    @Override
    public String render(String template, Map<String, ? extends @Nullable Object> variables) {
        if (!render.renderer().exists(template)) {
            throw new ValueException(
                    "there is no template \"" + template + "\"",
                    Spelling.suggest(template, render.site().ask(Questions.TEMPLATE_PATHS), "Add it to templates/."));
        }
        return render.renderer().render(template, variables);
    }

    @Override
    public void echo(Position position, String text) {
        if (script != null) {
            script.console().echo(position, text);
        } else {
            log(position, LogLine.of("echo: " + text));
        }
    }

    /** In a build this is a warning, which is kept, since a page that is not rendered again must still say the same. */
    @Override
    public void log(Position position, String line) {
        Incoming incoming = render.incoming();
        if (script != null) {
            script.console().log(position, line);
        } else if (incoming != null) {
            incoming.log().accept(line);
        } else {
            render.budget().spend(STEPS_PER_WARNING);
            render.site().warn(Diagnostic.warning(position, line, "Remove the statement when you are done."));
        }
    }
}
