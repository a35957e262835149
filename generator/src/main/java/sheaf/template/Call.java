package sheaf.template;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.ValueException;

/** The tag {@code call}. */
record Call(Expression macro, @Nullable Expression arguments, boolean only, Position position) implements Node {
    static Call parse(TagReader tag) {
        Expression macro = tag.expression();
        TagReader.Clauses clauses = tag.clauses(List.of("with"), List.of("only"));
        return new Call(macro, clauses.get("with"), clauses.has("only"), tag.position());
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        Def.Macro found = find(rendering);
        Map<?, ? extends @Nullable Object> given = rendering.dictionary(arguments);
        Bindings.Frame frame = rendering.variables.open(only);
        rendering.variables.setAll(given);
        Lineage lineage = rendering.lineage;
        rendering.lineage = found.lineage();
        try {
            found.def().body().render(rendering);
        } catch (SiteException e) {
            throw Trail.add(e, "Called from", position);
        }
        rendering.lineage = lineage;
        rendering.variables.close(frame);
    }

    private Def.Macro find(Rendering rendering) {
        String name = rendering.name(macro, "the name of a macro");
        Bindings.Binding binding = rendering.macros.read(name);
        if (binding != null && binding.value() instanceof Def.Macro found) {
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
