package sheaf.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.expression.host.ValueException;
import sheaf.logic.Interpreter;
import sheaf.logic.Library;
import sheaf.logic.host.LogicConsole;
import sheaf.logic.host.LogicHost;
import sheaf.pipeline.BuildOptions;

/** What a script can reach where there is no site: the clock, the console, and its own filters and enumerations. */
final class SitelessHost implements LogicHost, Environment {
    private final DataScope.Bare roots = new DataScope.Bare(BuildOptions.DEFAULT.now(), new Budget());
    private final LogicConsole console;
    private final Interpreter interpreter;

    SitelessHost(Library library, LogicConsole console) {
        this.console = console;
        interpreter = new Interpreter(library, this);
    }

    Interpreter interpreter() {
        return interpreter;
    }

    @Override
    public Object root(String name) {
        return name.equals("app") ? Map.of("filters", interpreter.filters()) : roots.root(name);
    }

    @Override
    public Environment environment() {
        return this;
    }

    @Override
    public String render(String template, Map<String, ? extends @Nullable Object> variables) {
        throw new ValueException(
                "there is no site here, and so no template \"" + template + "\"",
                "Name the site's folder with --site.");
    }

    @Override
    public void echo(Position position, String text) {
        console.echo(position, text);
    }

    @Override
    public void log(Position position, String line) {
        console.log(position, line);
    }

    @Override
    public Budget budget() {
        return roots.budget();
    }

    @Override
    public Optional<Filter> filter(String name) {
        return interpreter.filter(name);
    }

    @Override
    public List<String> filterNames() {
        return interpreter.filterNames();
    }

    @Override
    public Optional<Object> enumeration(String name) {
        return interpreter.enumeration(name);
    }
}
