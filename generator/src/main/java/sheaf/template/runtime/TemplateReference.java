package sheaf.template.runtime;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;

/** The {@code PATH [from THEME]} by which one template names another. */
public record TemplateReference(
        TemplateOrigin origin,
        Position position,
        Expression path,
        @Nullable Expression theme) {
    public Template included(Rendering rendering) {
        return load(rendering, false);
    }

    Template extended(Rendering rendering) {
        return load(rendering, true);
    }

    private Template load(Rendering rendering, boolean extending) {
        String typed = rendering.name(path, "the path of a template");
        String from = theme == null ? null : rendering.name(theme, "the name of a theme");
        try {
            return rendering.loader.load(origin, typed, from, extending);
        } catch (ValueException e) {
            throw e.at(position);
        } catch (SiteException e) {
            throw trace(e, extending);
        }
    }

    /** The error, with a note that this tag led to it. */
    public SiteException trace(SiteException error, boolean extending) {
        return ErrorTrace.add(error, extending ? "Extended from" : "Included from", position);
    }
}
