package sheaf.render.root;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.resource.Resource;

/** {@code site.data}, or a folder in it. Data tags are in it too, where no file or folder has their name. */
record DataView(PageRender render, String folder) implements Fields {
    @Override
    public @Nullable Object field(String name) {
        Recorder site = render.site();
        Resource file = site.find(Questions.DATA_FILE, folder + name);
        if (file != null) {
            return site.value(file);
        }
        if (site.ask(Questions.DATA_NAMES, folder).contains(name)) {
            return new DataView(render, folder + name + "/");
        }
        List<String> names = names();
        if (names.contains(name)) {
            return render.logic().interpreter().data(name);
        }
        Optional<String> inOtherCase =
                names.stream().filter(name::equalsIgnoreCase).findFirst();
        return inOtherCase.isPresent() ? field(inOtherCase.get()) : Missing.VALUE;
    }

    @Override
    public List<String> names() {
        Set<String> names = new TreeSet<>(render.site().ask(Questions.DATA_NAMES, folder));
        if (folder.isEmpty()) {
            names.addAll(render.logic().dataNames());
        }
        return List.copyOf(names);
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
