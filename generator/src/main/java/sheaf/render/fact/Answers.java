package sheaf.render.fact;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.logic.Library;
import sheaf.markup.fragment.Anchor;
import sheaf.site.Page;
import sheaf.site.Resource;
import sheaf.site.Term;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkTarget;
import sheaf.store.StoredSection;
import sheaf.text.Digest;

/** Digests the answers to questions. Two answers with one digest must look the same to every template. */
final class Answers {
    private Answers() {}

    static long digest(@Nullable Object answer) {
        if (answer == null) {
            return 0;
        } else if (answer instanceof String text) {
            return Digest.of(text);
        } else if (answer instanceof Collection<?> items) {
            long digest = 1;
            for (Object item : items) {
                digest = Digest.mix(digest, digest(item));
            }
            return digest;
        } else if (answer instanceof Resource file) {
            return Digest.mix(file.digest(), file.displayPath());
        } else if (answer instanceof Page page) {
            return Digest.mix(2, page.key());
        } else if (answer instanceof StoredSection section) {
            return section.digest();
        } else if (answer instanceof OffsetDateTime date) {
            return Digest.mix(date.toInstant().toEpochMilli(), date.getOffset().getTotalSeconds());
        } else if (answer instanceof Map<?, ?> map) {
            return Digest.mix(digest(map.keySet()), digest(map.values()));
        }
        return digest(parts(answer)) + 1;
    }

    private static List<?> parts(Object answer) {
        if (answer instanceof LinkTarget target) {
            return List.of(target.kind().name(), target.key(), target.url(), target.suffix(), target.rivals());
        } else if (answer instanceof Term term) {
            return List.of(term.taxonomy(), term.name(), term.url());
        } else if (answer instanceof LinkGraph.Backlink link) {
            return List.of(link.from(), link.context());
        } else if (answer instanceof LinkGraph.Wanted wanted) {
            return List.of(wanted.name(), wanted.pages());
        } else if (answer instanceof Anchors.Place place) {
            Anchor anchor = place.anchor();
            return List.of(
                    place.section(),
                    place.chunk(),
                    anchor.kind().name(),
                    anchor.id(),
                    anchor.level(),
                    anchor.start(),
                    anchor.end());
        } else if (answer instanceof Library library) {
            return List.of(library.digest());
        }
        // What is left are numbers, flags, enums, zones, locales and base URLs, whose text says all.
        return List.of(answer.getClass().getName(), answer.toString());
    }
}
