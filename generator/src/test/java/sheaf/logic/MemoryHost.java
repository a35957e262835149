package sheaf.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Missing;
import sheaf.logic.host.LogicFile;
import sheaf.logic.host.LogicHost;
import sheaf.logic.statement.StandardElements;
import sheaf.text.Digest;

/** Runs the main macro of logic that is held in memory, and keeps what it prints. */
final class MemoryHost implements LogicHost, Environment {
    private final List<String> printed = new ArrayList<>();
    private final Budget budget = new Budget();
    private Interpreter interpreter;

    record Source(String layer, String text) implements LogicFile {
        /** Gives the text a root element unless it has one. That takes a line, which the places of faults leave out. */
        static Source of(String layer, String text) {
            boolean whole = text.startsWith("<?") || text.startsWith("<!D") || text.startsWith("<m:");
            return new Source(layer, whole ? text : "<sheaf>\n" + text + "\n</sheaf>");
        }

        @Override
        public String displayPath() {
            return layer + ".xml";
        }

        @Override
        public long digest() {
            return Digest.of(text);
        }
    }

    /** What is printed, and then each fault. */
    static List<String> run(List<Source> files) {
        var host = new MemoryHost();
        Library library = Library.read(files, StandardElements.vocabulary());
        List<Diagnostic> faults = library.faults();
        try {
            if (faults.isEmpty()) {
                host.interpreter = new Interpreter(library, host);
                host.interpreter.runMain("site.xml");
            }
        } catch (SiteException e) {
            faults = List.of(e.diagnostic());
        }
        int added = files.get(0).text().startsWith("<sheaf>") ? 1 : 0;
        for (Diagnostic fault : faults) {
            Position at = fault.position();
            host.printed.add(Math.max(0, at.line() - added) + ":" + at.column() + ": " + fault.message());
        }
        return host.printed;
    }

    @Override
    public Object root(String name) {
        return name.equals("birds") ? interpreter.data("bird") : Missing.VALUE;
    }

    @Override
    public Environment environment() {
        return this;
    }

    @Override
    public String render(String template, Map<String, ?> variables) {
        return template + " " + variables;
    }

    @Override
    public void echo(Position position, String text) {
        printed.add(text);
    }

    @Override
    public void log(Position position, String line) {
        printed.add(line);
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public Optional<Filter> filter(String name) {
        return interpreter.filter(name);
    }

    @Override
    public Optional<Object> enumeration(String name) {
        return interpreter.enumeration(name);
    }
}
