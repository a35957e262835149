package sheaf.template;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;

/** The tag {@code include}. */
record Include(Reference reference, @Nullable Expression arguments) implements Node {
    static Include parse(TagReader tag) {
        Expression path = tag.expression();
        TagReader.Clauses clauses = tag.clauses("from", "with");
        return new Include(
                new Reference(tag.parser().origin(), tag.position(), path, clauses.get("from")), clauses.get("with"));
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        Template template = reference.included(rendering);
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(arguments);
        Bindings.Frame frame = rendering.variables.open(false);
        rendering.variables.setAll(given);
        try {
            Lineage.render(template, rendering);
        } catch (SiteException e) {
            throw reference.trace(e, false);
        }
        rendering.variables.close(frame);
    }
}
