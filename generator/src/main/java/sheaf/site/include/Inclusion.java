package sheaf.site.include;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.Chunk;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.text.Digest;

/**
 * What one {@code include} shows.
 *
 * @param position where it is typed
 * @param file the path of the file in the site; empty if nothing is shown, and then a fault says why
 * @param text the chosen part of the file
 * @param markdown that part, parsed; null if it is shown as code
 * @param nested the includes in that Markdown
 */
public record Inclusion(
        Position position,
        Map<String, String> arguments,
        String file,
        String text,
        @Nullable Fragment markdown,
        List<Inclusion> nested,
        List<Diagnostic> faults) {
    /** The argument that names the language of code, where the file's name does not. */
    public static final String LANGUAGE = "language";

    static Inclusion failed(Position position, Map<String, String> arguments, Diagnostic fault) {
        return new Inclusion(position, arguments, "", "", null, List.of(), List.of(fault));
    }

    /** Changes whenever any of them would be shown differently. */
    public static long digest(List<Inclusion> inclusions) {
        long digest = 1;
        for (Inclusion each : inclusions) {
            digest = Digest.mix(digest, each.position + " " + each.arguments + " " + each.file + " " + each.faults);
            digest = Digest.mix(Digest.mix(digest, each.text), digest(each.nested));
            if (each.markdown != null) {
                digest = Digest.mix(digest, each.markdown.html() + each.markdown.gaps() + each.markdown.anchors());
            }
        }
        return digest;
    }

    /** The one that is typed at a position. A summary has no lines, so there the first with those arguments stands in. */
    public static @Nullable Inclusion at(Position position, Map<String, String> arguments, List<Inclusion> inclusions) {
        return inclusions.stream()
                .filter(each ->
                        position.line() == 0 ? each.arguments.equals(arguments) : each.position.equals(position))
                .findFirst()
                .orElse(null);
    }

    /** Those of a page's inclusions that are typed in one of its chunks. */
    public static List<Inclusion> in(Chunk chunk, String page, List<Inclusion> inclusions) {
        Set<Position> places = new HashSet<>(Set.of(new Position(page, chunk.line(), 0)));
        chunk.body().gaps().forEach(placed -> places.add(new Position(page, placed.line(), placed.column())));
        return inclusions.stream()
                .filter(each -> places.contains(each.position))
                .toList();
    }

    /** These and all that are within them. */
    public static List<Inclusion> flattened(List<Inclusion> inclusions) {
        List<Inclusion> all = new ArrayList<>();
        for (Inclusion each : inclusions) {
            all.add(each);
            all.addAll(flattened(each.nested));
        }
        return all;
    }

    /** The anchors of a chunk and of all that it includes, in the order in which they are shown. */
    public static List<Anchor> anchors(Chunk chunk, String page, List<Inclusion> inclusions) {
        List<Anchor> all = new ArrayList<>();
        if (chunk.isInclude()) {
            addAnchors(at(new Position(page, chunk.line(), 0), chunk.variables(), inclusions), all);
        }
        addAnchors(chunk.body(), page, inclusions, all);
        return all;
    }

    /** The words that it shows, without those of the includes within it. */
    public String plainText() {
        return markdown == null ? text : markdown.text();
    }

    /** The anchors that it adds to the page, without those of the includes within it. */
    public List<Anchor> anchors() {
        return markdown == null ? List.of() : markdown.anchors();
    }

    private static void addAnchors(@Nullable Inclusion inclusion, List<Anchor> all) {
        if (inclusion != null && inclusion.markdown != null) {
            addAnchors(inclusion.markdown, inclusion.file, inclusion.nested, all);
        }
    }

    private static void addAnchors(Fragment fragment, String file, List<Inclusion> inclusions, List<Anchor> all) {
        int added = 0;
        for (PlacedGap placed : fragment.gaps()) {
            if (placed.gap() instanceof Gap.Component component && component.isInclude()) {
                int before = fragment.firstAnchorFrom(placed.start());
                all.addAll(fragment.anchors().subList(added, before));
                added = before;
                var position = new Position(file, placed.line(), placed.column());
                addAnchors(at(position, component.arguments(), inclusions), all);
            }
        }
        all.addAll(fragment.anchors().subList(added, fragment.anchors().size()));
    }
}
