package sheaf.logic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Filter;
import sheaf.logic.host.LogicHost;

/** Runs a library for one page, request or command. It belongs to one thread, and keeps no value between calls. */
public final class Interpreter {
    /** How deep bodies may lie in each other over all calls. This many fit on a thread's default stack. */
    static final int MAX_DEPTH = 500;

    /** Logic that an expression calls has the frames of that expression under it. */
    public static final int LEVELS_PER_ENTRY = 3;

    private static final String RECURSION = "Look for a macro, tag or filter that uses itself without end.";
    private static final String FROM = " from ";

    private final Library library;
    private final LogicHost host;
    private final Budget budget;
    private int depth;

    /** Throws the library's first fault, if it has one, so that nothing runs. */
    public Interpreter(Library library, LogicHost host) {
        library.requireSound();
        this.library = library;
        this.host = host;
        budget = host.environment().budget();
    }

    /** The frame of a call from outside. */
    public Frame frame(Map<String, ? extends @Nullable Object> variables) {
        return new Frame(this).callee(variables);
    }

    /** Runs the macro {@code main} of a file. */
    public void runMain(String path) {
        Macro main = library.find(Macro.class, "main", path);
        if (main == null || !main.position().path().equals(path)) {
            throw new SiteException(
                    Position.of(path),
                    "this file has no main macro",
                    "Put what should run in <macro docname=\"main\">.");
        }
        main.body().call(frame(Map.of()));
    }

    /** The filter that {@code "name"} or {@code "name from theme"} means. */
    public Optional<Filter> filter(String typed) {
        int from = typed.indexOf(FROM);
        String name = (from < 0 ? typed : typed.substring(0, from)).strip();
        String layer = from < 0 ? null : typed.substring(from + FROM.length()).strip();
        return Optional.ofNullable(library.filters().find(name, layer)).map(filter -> filter.bind(this));
    }

    /** The filters as values, by name. */
    public Map<String, Filter> filters() {
        Map<String, Filter> filters = new LinkedHashMap<>();
        filterNames().forEach(name -> filter(name).ifPresent(filter -> filters.put(name, filter)));
        return filters;
    }

    public List<String> filterNames() {
        return library.filters().keys();
    }

    public Optional<Object> enumeration(String reference) {
        return Optional.ofNullable(library.find(Enumeration.class, reference));
    }

    /** The items of the data tag with this name, in whatever namespace, or null if there is no such tag. */
    public @Nullable List<Map<String, @Nullable Object>> data(String name) {
        DataTag tag = library.tags().dataTag(null, name);
        return tag == null ? null : DataItem.all(tag.name(), null, frame(Map.of()));
    }

    Library library() {
        return library;
    }

    LogicHost host() {
        return host;
    }

    Budget budget() {
        return budget;
    }

    /** Does work that may lead back to itself. */
    public <T extends @Nullable Object> T nested(Position position, int levels, Supplier<T> work) {
        if (depth + levels > MAX_DEPTH) {
            throw SiteException.limit(
                    position, "logic is nested deeper than the limit of " + MAX_DEPTH + " levels", RECURSION);
        }
        depth += levels;
        try {
            return work.get();
        } catch (StackOverflowError e) {
            // Logic, expressions and templates each keep to a depth that fits, but calls between them multiply these.
            if (depth > levels) {
                throw e;
            }
            throw SiteException.limit(
                    position, "logic and its expressions are nested deeper than the limit of the stack", RECURSION);
        } finally {
            depth -= levels;
        }
    }
}
