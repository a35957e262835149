package sheaf.logic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Scope;
import sheaf.logic.host.LogicHost;

/** The variables of one call, which are the scope of its expressions, and whatever the call runs within. */
public final class Frame implements Scope {
    private final Interpreter interpreter;
    private final Map<String, @Nullable Object> variables;
    private final @Nullable Enclosure enclosure;
    private final @Nullable Collector collector;

    private record Enclosure(Object value, @Nullable Enclosure outer) {}

    /** Gathers what the statements in a {@code <list>} or a {@code <dict>} make. */
    public interface Collector {
        /** Says whether it took the value. */
        boolean take(@Nullable VariablePath destination, @Nullable Object value, Frame frame);
    }

    Frame(Interpreter interpreter) {
        this(interpreter, new LinkedHashMap<>(), null, null);
    }

    private Frame(
            Interpreter interpreter,
            Map<String, @Nullable Object> variables,
            @Nullable Enclosure enclosure,
            @Nullable Collector collector) {
        this.interpreter = interpreter;
        this.variables = variables;
        this.enclosure = enclosure;
        this.collector = collector;
    }

    /** The frame of a call made from this one. It sees only these variables, and runs within the same things. */
    public Frame callee(Map<String, ? extends @Nullable Object> arguments) {
        return new Frame(interpreter, new LinkedHashMap<>(arguments), enclosure, null);
    }

    /** The same variables, within one more thing: a request being answered, say, or a form being put together. */
    public Frame within(Object value) {
        return new Frame(interpreter, variables, new Enclosure(value, enclosure), collector);
    }

    /** The innermost thing of a type that this runs {@link #within}, or null. */
    public <T> @Nullable T enclosing(Class<T> type) {
        for (Enclosure each = enclosure; each != null; each = each.outer()) {
            if (type.isInstance(each.value())) {
                return type.cast(each.value());
            }
        }
        return null;
    }

    public void set(String name, @Nullable Object value) {
        variables.put(name, value);
    }

    /** Puts a statement's result where its {@code dst} says, or into the list or dictionary that is being made. */
    public void store(@Nullable VariablePath destination, @Nullable Object value) {
        boolean taken = collector != null && collector.take(destination, value, this);
        if (!taken && destination != null) {
            destination.set(this, value);
        }
    }

    /** A view of the variables, in the order in which they were first set. */
    public Map<String, @Nullable Object> variables() {
        return Collections.unmodifiableMap(variables);
    }

    public Library library() {
        return interpreter.library();
    }

    public LogicHost host() {
        return interpreter.host();
    }

    public Budget budget() {
        return interpreter.budget();
    }

    @Override
    public @Nullable Object lookup(String name) {
        Object value = variables.get(name);
        return value != null || variables.containsKey(name) ? value : root(name);
    }

    @Override
    public @Nullable Object root(String name) {
        return host().root(name);
    }

    @Override
    public Environment environment() {
        return host().environment();
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    public Frame collecting(Collector inner) {
        return new Frame(interpreter, variables, enclosure, inner);
    }
}
