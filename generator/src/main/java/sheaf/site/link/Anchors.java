package sheaf.site.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Anchor;
import sheaf.markup.Chunk;
import sheaf.markup.HeadingIds;
import sheaf.markup.Section;
import sheaf.store.Documents;
import sheaf.store.StoredDocument;
import sheaf.text.Casing;
import sheaf.text.Slugs;

/** Finds the place in a page that the part of a link after {@code #} means. */
public final class Anchors {
    /**
     * An anchor, and where it is in its document.
     *
     * @param chunk the index of its chunk in the section
     */
    public record Place(String section, int chunk, Anchor anchor) {}

    private Anchors() {}

    /** All of a document's anchors, in order. */
    public static List<Place> of(Documents documents, StoredDocument document) {
        List<Place> places = new ArrayList<>();
        for (Section section : documents.sections(document)) {
            List<Chunk> chunks = section.chunks();
            for (int i = 0; i < chunks.size(); i++) {
                for (Anchor anchor : chunks.get(i).body().anchors()) {
                    places.add(new Place(section.name(), i, anchor));
                }
            }
        }
        return places;
    }

    /** Reads an id, a block's {@code ^name}, a heading's text, or headings one under another as {@code Upper#Lower}. */
    public static @Nullable Place find(List<Place> places, String part) {
        int index = next(places, part.strip(), -1);
        if (index < 0 && part.contains("#")) {
            for (String heading : part.split("#", -1)) {
                index = next(places, heading.strip(), index);
                if (index < 0) {
                    break;
                }
            }
        }
        return index < 0 ? null : places.get(index);
    }

    /** In a URL, Obsidian writes a heading's text after the {@code #}. Others write its id, which has no spaces or capitals. */
    public static boolean isHeadingText(String part) {
        return part.contains(" ") || !part.equals(Casing.lower(part));
    }

    /** Searches the whole page, or what stands under the heading at an index. */
    private static int next(List<Place> places, String name, int parent) {
        int level = parent < 0 ? 0 : places.get(parent).anchor.level();
        String loose = loosely(name);
        // A heading that became the title keeps its id, but not its text.
        String id = HeadingIds.of(name);
        int best = -1;
        for (int i = parent + 1; i < places.size(); i++) {
            Anchor anchor = places.get(i).anchor;
            boolean heading = anchor.kind() == Anchor.Kind.HEADING;
            if (heading && anchor.level() <= level) {
                break;
            }
            if (anchor.id().equals(name) || (heading && anchor.text().equals(name))) {
                return i;
            }
            if (best < 0
                    && (anchor.id().equalsIgnoreCase(name)
                            || (heading && anchor.id().equals(id))
                            || (heading
                                    && !loose.isEmpty()
                                    && loosely(anchor.text()).equals(loose)))) {
                best = i;
            }
        }
        return best;
    }

    /** Obsidian drops or replaces a heading's punctuation when it writes a link to it. */
    private static String loosely(String text) {
        var letters = new StringBuilder();
        if (!text.startsWith("^")) {
            Slugs.fold(text).codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        }
        return letters.toString();
    }
}
