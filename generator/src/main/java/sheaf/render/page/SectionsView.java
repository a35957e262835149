package sheaf.render.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.markup.Section;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.text.SectionView;
import sheaf.render.text.TextContext;
import sheaf.store.document.StoredSection;

/** {@code page.sections}: a page's own, after those that it inherits. */
public record SectionsView(PageView page) implements Fields {
    @Override
    public Object field(String name) {
        Recorder site = page.render().site();
        List<String> files = files();
        Deque<SectionView.Part> parts = new ArrayDeque<>();
        // From the innermost outwards, so that what a section replaces is not read.
        for (int i = files.size() - 1; i >= 0; i--) {
            String path = files.get(i);
            boolean own = path.equals(page.key());
            if (name.equals(Section.MAIN) ? own : namesIn(path).contains(name)) {
                StoredSection stored = site.ask(Questions.SECTION, path, name);
                site.show(path, name);
                parts.addFirst(new SectionView.Part(
                        own ? page.textContext() : new TextContext(path, TextContext.Manner.INHERITED, List.of(path)),
                        stored));
                if (!List.of("", "0", "no", "false")
                        .contains(stored.section().variables().getOrDefault("replace", ""))) {
                    break;
                }
            }
        }
        return parts.isEmpty() ? Missing.VALUE : new SectionView(page, name, List.copyOf(parts));
    }

    @Override
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>(page.id().isGenerated() ? List.of() : List.of(Section.MAIN));
        files().forEach(path -> names.addAll(namesIn(path)));
        return List.copyOf(names);
    }

    @Override
    public String identity() {
        return "sections of " + page.key();
    }

    private List<String> files() {
        List<String> files = new ArrayList<>(page.render().site().ask(Questions.INHERITED, page.key()));
        if (!page.id().isGenerated()) {
            files.add(page.key());
        }
        return files;
    }

    private Set<String> namesIn(String path) {
        return page.render().site().ask(Questions.SECTION_NAMES, path);
    }
}
