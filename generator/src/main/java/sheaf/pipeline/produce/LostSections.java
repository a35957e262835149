package sheaf.pipeline.produce;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.markup.Section;
import sheaf.render.fact.Snapshot;
import sheaf.render.fact.Trace;
import sheaf.store.OutputRecord;
import sheaf.store.StoredDocument;

/** Finds text that an author wrote and no template shows, which is most often a mistyped section's name. */
final class LostSections {
    private static final List<String> USUAL =
            List.of("head", "css", "js-head", "mainlinks", "intro", Section.MAIN, "column2", "footer", "js-foot");

    private LostSections() {}

    static List<Diagnostic> among(Snapshot site, Collection<OutputRecord> outputs) {
        Map<Long, Supplier<Diagnostic>> lost = new HashMap<>();
        for (StoredDocument listed : site.catalog().content().published()) {
            listed.sections()
                    .forEach((name, line) ->
                            lost.put(Trace.mark(listed.path(), name), () -> warning(listed.path(), name, line)));
        }
        for (Iterator<OutputRecord> each = outputs.iterator(); each.hasNext() && !lost.isEmpty(); ) {
            for (long input : each.next().inputs()) {
                lost.remove(input);
            }
        }
        return lost.values().stream().map(Supplier::get).toList();
    }

    private static Diagnostic warning(String path, String name, int line) {
        String render = "Show it in a template with {% render page.sections['" + name
                + "'] %}, or move its text to another section.";
        return Diagnostic.warning(
                new Position(path, line, 0),
                "no template shows the section \"" + name + "\"",
                USUAL.contains(name) ? render : Spelling.suggest(name, USUAL, render));
    }
}
