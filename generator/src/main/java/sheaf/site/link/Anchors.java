package sheaf.site.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.text.Slugs;

/** A document's anchors, among which it finds the one that the part of a link after {@code #} means. */
public final class Anchors {
    /**
     * An anchor, and where it is in its document.
     *
     * @param chunk the index of its chunk in the section
     */
    public record Place(String section, int chunk, Anchor anchor) {}

    private final List<Place> places = new ArrayList<>();
    private final Map<String, NavigableSet<Integer>> exact = new HashMap<>();
    private final Map<String, NavigableSet<Integer>> loose = new HashMap<>();

    Anchors(List<Section> sections) {
        for (Section section : sections) {
            for (int chunk = 0; chunk < section.chunks().size(); chunk++) {
                for (Anchor anchor : section.chunks().get(chunk).body().anchors()) {
                    add(new Place(section.name(), chunk, anchor));
                }
            }
        }
    }

    /** In a URL, Obsidian writes a heading's text after the {@code #}. Others write its id, which has no spaces or capitals. */
    public static boolean isHeadingText(String part) {
        return part.contains(" ") || !part.equals(part.toLowerCase(Locale.ROOT));
    }

    /** In order. */
    public List<Place> places() {
        return Collections.unmodifiableList(places);
    }

    /** Reads an id, a block's {@code ^name}, a heading's text, or headings one under another as {@code Upper#Lower}. */
    public @Nullable Place find(String part) {
        int index = under(-1, part.strip());
        if (index < 0 && part.contains("#")) {
            for (String heading : part.split("#", -1)) {
                index = under(index, heading.strip());
                if (index < 0) {
                    break;
                }
            }
        }
        return index < 0 ? null : places.get(index);
    }

    private void add(Place place) {
        Anchor anchor = place.anchor;
        // A heading that became the title keeps its id, but not its text.
        for (String name : anchor.text().isEmpty() ? List.of(anchor.id()) : List.of(anchor.id(), anchor.text())) {
            exact.computeIfAbsent(name, unused -> new TreeSet<>()).add(places.size());
            loose.computeIfAbsent(loosely(name), unused -> new TreeSet<>()).add(places.size());
        }
        places.add(place);
    }

    /** Searches what stands under the heading at an index, or with -1 the whole page. */
    private int under(int parent, String name) {
        int index = first(exact.get(name), parent);
        return index >= 0 || loosely(name).isEmpty() ? index : first(loose.get(loosely(name)), parent);
    }

    private int first(@Nullable NavigableSet<Integer> matches, int parent) {
        Integer index = matches == null ? null : matches.higher(parent);
        if (index == null) {
            return -1;
        }
        for (int i = parent + 1; parent >= 0 && i <= index; i++) {
            Anchor passed = places.get(i).anchor;
            if (passed.kind() == Anchor.Kind.HEADING
                    && passed.level() <= places.get(parent).anchor.level()) {
                return -1;
            }
        }
        return index;
    }

    /** Obsidian drops or replaces a heading's punctuation when it writes a link to it. */
    private static String loosely(String text) {
        var letters = new StringBuilder(text.startsWith("^") ? "^" : "");
        Slugs.fold(text).codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
