package sheaf.template.runtime;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.ValueException;
import sheaf.template.host.TemplateHost;

/**
 * Renders the templates of one page, on one thread. It may be called again while it is rendering, by a {@link
 * Renderable} or by a field that an expression reads; all such calls share its buffer and its limits.
 *
 * <p>Paths start at the root of the templates, with or without a slash. Every fault is a {@link SiteException}, after
 * which the renderer can still be used.
 */
public final class Renderer {
    /** The one root value that a variable replaces, so that a page's own templates can show it inside another page. */
    private static final String PAGE = "page";

    private final Rendering rendering;

    public Renderer(TemplateCompiler compiler, TemplateHost host) {
        rendering = new Rendering(this, host, new TemplateLoader(compiler, host));
    }

    public boolean exists(String path) {
        return rendering.loader.exists(path);
    }

    /** A root value, as the template that is running sees it. A cache block that is being rendered notes the read. */
    public @Nullable Object root(String name) {
        return rendering.root(name);
    }

    /** The output of a template that sees only these variables and the root values. The variable {@code page} is {@code .page} too. */
    public String render(String path, Map<String, ? extends @Nullable Object> variables) {
        int start = rendering.out.length();
        run(path, variables, true);
        return rendering.cut(start);
    }

    /** For a {@link Renderable}: renders a template in its place. The template also sees the variables that the tag gave. */
    public void write(String path, Map<String, ? extends @Nullable Object> variables) {
        run(path, variables, false);
    }

    /** For a {@link Renderable}: writes HTML in its place, unescaped. */
    public void writeHtml(String html) {
        rendering.out.append(html);
        rendering.checkOutput();
    }

    private void run(String path, Map<String, ? extends @Nullable Object> variables, boolean isolated) {
        Position caller = rendering.tag;
        int start = rendering.out.length();
        Rendering.Level level = rendering.enter(isolated);
        try {
            rendering.depth += Limits.LEVELS_PER_HOST_CALL;
            rendering.checkDepth();
            variables.forEach(rendering.variables::set);
            if (variables.containsKey(PAGE)) {
                rendering.roots.set(PAGE, variables.get(PAGE));
            }
            InheritanceChain.render(rendering.loader.load(path), rendering);
            rendering.payForText(start);
        } catch (ValueException e) {
            rendering.out.setLength(start);
            throw e.at(caller != null ? caller : Position.of(path));
        } catch (SiteException e) {
            rendering.out.setLength(start);
            throw caller != null ? ErrorTrace.add(e, "Rendered from", caller) : e;
        } catch (StackOverflowError e) {
            // Templates and expressions each keep to a depth that fits, but a field that renders multiplies the two.
            if (caller != null) {
                throw e;
            }
            rendering.out.setLength(start);
            throw SiteException.limit(
                    requireNonNullElse(rendering.tag, Position.of(path)),
                    "templates and their expressions are nested deeper than the limit of the stack",
                    "Look for a template that uses itself without end.");
        } finally {
            rendering.leave(level);
        }
    }
}
