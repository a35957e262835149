package sheaf.render.page;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.data.format.CaselessMap;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.PageId;

/** {@code page.vars}. Each variable is a fact of its own, so a list that shows one does not depend on the others. */
record VariablesView(Recorder site, PageId page) implements Fields {
    @Override
    public @Nullable Object field(String name) {
        return page.isGenerated()
                ? Missing.VALUE
                : CaselessMap.throughout(site.find(Questions.VARIABLE, page.key(), name.toLowerCase(Locale.ROOT)));
    }

    @Override
    public List<String> names() {
        return page.isGenerated() ? List.of() : List.copyOf(site.ask(Questions.VARIABLE_NAMES, page.key()));
    }

    @Override
    public boolean isTrue() {
        return !names().isEmpty();
    }

    @Override
    public String identity() {
        return "variables of " + page.key();
    }
}
