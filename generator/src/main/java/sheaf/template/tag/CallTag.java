package sheaf.template.tag;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.ErrorTrace;
import sheaf.template.runtime.InheritanceChain;
import sheaf.template.runtime.MacroDefinition;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code call}. */
record CallTag(Expression macro, @Nullable Expression arguments, boolean only, Position position)
        implements TemplateNode {
    static CallTag parse(TagReader tag) {
        Expression macro = tag.expression();
        TagReader.Clauses clauses = tag.clauses(List.of("with"), List.of("only"));
        return new CallTag(macro, clauses.get("with"), clauses.has("only"), tag.position());
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        MacroDefinition.Macro found = find(rendering);
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(arguments);
        Bindings.Frame frame = rendering.variables.open(only);
        rendering.variables.setAll(given);
        InheritanceChain chain = rendering.chain;
        rendering.chain = found.chain();
        try {
            found.def().body().render(rendering);
        } catch (SiteException e) {
            throw ErrorTrace.add(e, "Called from", position);
        }
        rendering.chain = chain;
        rendering.variables.close(frame);
    }

    private MacroDefinition.Macro find(Rendering rendering) {
        String name = rendering.name(macro, "the name of a macro");
        Bindings.Binding binding = rendering.macros.read(name);
        if (binding != null && binding.value() instanceof MacroDefinition.Macro found) {
            return found;
        }
        throw new ValueException(
                "there is no macro \"" + name + "\"",
                Spelling.suggest(
                        name,
                        rendering.macros.names(),
                        "Define it with {% def %}, or include the template that does."));
    }
}
