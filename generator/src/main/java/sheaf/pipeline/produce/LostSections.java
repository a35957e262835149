package sheaf.pipeline.produce;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.markup.Section;
import sheaf.render.fact.Snapshot;
import sheaf.store.ShownSection;
import sheaf.store.document.StoredDocument;

/** Finds text that an author wrote and no template shows, which is most often a mistyped section's name. */
final class LostSections {
    private static final List<String> USUAL =
            List.of("head", "css", "js-head", "mainlinks", "intro", Section.MAIN, "column2", "footer", "js-foot");

    private LostSections() {}

    /** A warning for each section of a published page that is not among the shown ones. */
    static List<Diagnostic> warnings(Snapshot site, Set<ShownSection> shown) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (StoredDocument document : site.catalog().content().published()) {
            document.sections().forEach((name, line) -> {
                if (!shown.contains(new ShownSection(document.path(), name))) {
                    warnings.add(warning(document.path(), name, line));
                }
            });
        }
        return warnings;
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
