package sheaf.template.tag;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.InheritanceChain;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.Template;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.runtime.TemplateReference;
import sheaf.template.syntax.TagReader;

/** The tag {@code include}. */
record IncludeTag(TemplateReference reference, @Nullable Expression arguments) implements TemplateNode {
    static IncludeTag parse(TagReader tag) {
        Expression path = tag.expression();
        TagReader.Clauses clauses = tag.clauses("from", "with");
        return new IncludeTag(
                new TemplateReference(tag.parser().origin(), tag.position(), path, clauses.get("from")),
                clauses.get("with"));
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        Template template = reference.included(rendering);
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(arguments);
        Bindings.Frame frame = rendering.variables.open(false);
        rendering.variables.setAll(given);
        try {
            InheritanceChain.render(template, rendering);
        } catch (SiteException e) {
            throw reference.trace(e, false);
        }
        rendering.variables.close(frame);
    }
}
