package sheaf.site.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Fields;
import sheaf.expression.Missing;
import sheaf.site.Resource;
import sheaf.site.fact.Questions;
import sheaf.site.fact.Recorder;

/** {@code site.data}, or a folder in it. */
record DataView(Recorder site, String folder) implements Fields {
    @Override
    public @Nullable Object field(String name) {
        Resource file = site.find(Questions.DATA_FILE, folder + name);
        if (file != null) {
            return site.value(file);
        }
        List<String> names = names();
        if (names.contains(name)) {
            return new DataView(site, folder + name + "/");
        }
        Optional<String> inOtherCase =
                names.stream().filter(name::equalsIgnoreCase).findFirst();
        return inOtherCase.isPresent() ? field(inOtherCase.get()) : Missing.VALUE;
    }

    @Override
    public List<String> names() {
        return site.ask(Questions.DATA_NAMES, folder);
    }

    @Override
    public boolean isTrue() {
        return !names().isEmpty();
    }

    @Override
    public String identity() {
        return "data/" + folder;
    }
}
