package sheaf.render.root;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;

/** {@code settings}: the free section of {@code site.ini}. */
public record SettingsView(Recorder site) implements Fields {
    @Override
    public Object field(String name) {
        return requireNonNullElse(site.find(Questions.FREE, name.toLowerCase(Locale.ROOT)), Missing.VALUE);
    }

    @Override
    public List<String> names() {
        return site.ask(Questions.FREE_NAMES);
    }

    @Override
    public boolean isTrue() {
        return !names().isEmpty();
    }

    @Override
    public String identity() {
        return "settings";
    }
}
