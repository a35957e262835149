package sheaf.template.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.template.host.TemplateHost;
import sheaf.text.Html;

/** The state of one page's rendering, which is also the scope of its expressions. */
public final class Rendering implements Scope {
    private static final int INITIAL_CAPACITY = 12 << 10;
    private static final int ESCAPED_AT_ONCE = 65_536;

    public final Renderer renderer;
    public final TemplateHost host;
    final TemplateLoader loader;
    public final Budget budget;
    public final StringBuilder out = new StringBuilder(INITIAL_CAPACITY);
    public final Bindings variables = new Bindings();
    public final Bindings macros = new Bindings();

    /** The root values that hide the host's. */
    public final Bindings roots = new Bindings();

    /** The templates whose blocks are in force. */
    public InheritanceChain chain = new InheritanceChain();

    /** The tag that began last, if a template is running. */
    @Nullable
    Position tag;

    /** How many bodies are under way. */
    int depth;

    private final Environment environment;

    /** All that {@link #leave} puts back. */
    public record Level(
            Bindings.Frame variables,
            Bindings.Frame macros,
            Bindings.Frame roots,
            InheritanceChain chain,
            @Nullable Position tag,
            int depth) {}

    Rendering(Renderer renderer, TemplateHost host, TemplateLoader loader) {
        this.renderer = renderer;
        this.host = host;
        this.loader = loader;
        environment = host.environment();
        budget = environment.budget();
    }

    @Override
    public @Nullable Object lookup(String name) {
        Bindings.Binding variable = variables.read(name);
        return variable != null ? variable.value() : root(name);
    }

    @Override
    public @Nullable Object root(String name) {
        Bindings.Binding replaced = roots.read(name);
        return replaced != null ? replaced.value() : host.root(name);
    }

    @Override
    public Environment environment() {
        return environment;
    }

    /** Starts a part that leaves nothing behind but its output. An isolated one sees no outer variable or macro. */
    public Level enter(boolean isolated) {
        return new Level(variables.open(isolated), macros.open(isolated), roots.open(false), chain, tag, depth);
    }

    /** Ends a part, whether or not it has failed. */
    public void leave(Level level) {
        variables.close(level.variables);
        macros.close(level.macros);
        roots.close(level.roots);
        chain = level.chain;
        tag = level.tag;
        depth = level.depth;
    }

    /** Writes a value, escaped unless it is HTML. */
    public void write(@Nullable Object value) {
        if (value instanceof String text) {
            writeText(text);
        } else if (value instanceof Long number) {
            out.append(number.longValue());
        } else if (value instanceof SafeHtml safe) {
            out.append(safe.html());
        } else {
            writeText(Values.text(value));
        }
    }

    /** Writes text, escaped. That can make it six times as long, so long text is checked against the limit as it goes. */
    public void writeText(String text) {
        int from = 0;
        for (; text.length() - from > ESCAPED_AT_ONCE; from += ESCAPED_AT_ONCE) {
            Html.escape(text.substring(from, from + ESCAPED_AT_ONCE), out);
            checkOutput();
        }
        Html.escape(from == 0 ? text : text.substring(from), out);
    }

    /** Renders a body, and takes its output back out of the buffer. */
    public String capture(TemplateBody body) {
        int start = out.length();
        body.render(this);
        payForText(start);
        return cut(start);
    }

    /** Removes and returns the output from an offset on. */
    public String cut(int start) {
        String text = out.substring(start);
        out.setLength(start);
        return text;
    }

    /** Pays for going over the output from an offset on. */
    void payForText(int start) {
        budget.spend((out.length() - start) / Limits.OUTPUT_PER_STEP);
    }

    /** The value of an expression that must be a dictionary. A clause that is left out is an empty one. */
    public Map<?, ? extends @Nullable Object> dictionary(@Nullable Expression expression) {
        if (expression == null) {
            return Map.of();
        }
        try {
            Map<?, ? extends @Nullable Object> entries = Values.entries(expression.evaluate(this));
            budget.spend(entries.size());
            return entries;
        } catch (ValueException e) {
            throw e.at(expression.position());
        }
    }

    /** The value of an expression that must name something, so that no name at all is a mistake. */
    public String name(Expression expression, String what) {
        Object value = expression.evaluate(this);
        String name = Values.text(value);
        if (name.isEmpty() || name.length() > Limits.MAX_NAME) {
            String found =
                    name.isEmpty() ? "nothing" : "text longer than the limit of " + Limits.MAX_NAME + " characters";
            throw new SiteException(
                    name.isEmpty() ? Diagnostic.Kind.GENERAL : Diagnostic.Kind.LIMIT,
                    expression.position(),
                    "expected " + what + ", but found " + found,
                    "Put it in quotes, or check the variable that should hold it.");
        }
        return name;
    }

    /** The size of a number, without its sign or fraction. None and missing values count as 0. */
    public long count(Expression expression) {
        Object value = expression.evaluate(this);
        if (value instanceof Number number) {
            return number instanceof Long whole && whole >= 0 ? whole : (long) Math.abs(number.doubleValue());
        }
        if (Missing.isAbsent(value)) {
            return 0;
        }
        throw new SiteException(
                expression.position(),
                "expected a number, but found " + Values.kind(value),
                "Count a list with len:, or turn text into a number with int:.");
    }

    /** Every tag that can lead back to itself calls this. */
    public void checkDepth() {
        if (depth > Limits.MAX_DEPTH) {
            throw ValueException.limit(
                    "templates are nested deeper than the limit of " + Limits.MAX_DEPTH + " levels",
                    "Look for a template, block or macro that uses itself without end.");
        }
    }

    public void checkOutput() {
        if (out.length() > Limits.MAX_OUTPUT) {
            throw ValueException.limit(
                    "the output is longer than the limit of " + Limits.MAX_OUTPUT + " characters",
                    "Look for a loop that is far larger than you meant, or spread the content over several pages.");
        }
    }
}
