package sheaf.render;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.data.CaselessMap;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Page;

/** {@code page.vars}. Each variable is a fact of its own, so a list that shows one does not depend on the others. */
record VariablesView(Recorder site, String key) implements Fields {
    @Override
    public @Nullable Object field(String name) {
        return Page.hasSource(key)
                ? CaselessMap.throughout(site.find(Questions.VARIABLE, key, name.toLowerCase(Locale.ROOT)))
                : Missing.VALUE;
    }

    @Override
    public List<String> names() {
        return Page.hasSource(key) ? List.copyOf(site.ask(Questions.VARIABLE_NAMES, key)) : List.of();
    }

    @Override
    public boolean isTrue() {
        return !names().isEmpty();
    }

    @Override
    public String identity() {
        return "variables of " + key;
    }
}
