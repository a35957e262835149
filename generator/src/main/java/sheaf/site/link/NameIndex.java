package sheaf.site.link;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.text.Slugs;

/** Finds files by the names that wikilinks use, ignoring case and Unicode form. */
final class NameIndex {
    /** The kinds of name, in the order in which they are tried. */
    enum Tier {
        PATH,
        FILE_NAME,
        ALIAS,
        TITLE
    }

    /**
     * Something that has names.
     *
     * @param path folded, from the content's root
     */
    private record Entry(String path, LinkTarget target) {}

    private final Map<Tier, Map<String, List<Entry>>> tiers = new EnumMap<>(Tier.class);

    /** The path is from the content's root. */
    void add(Tier tier, String name, String path, LinkTarget target) {
        List<Entry> entries = tiers.computeIfAbsent(tier, unused -> new HashMap<>())
                .computeIfAbsent(Slugs.fold(name.strip()), unused -> new ArrayList<>(1));
        if (entries.isEmpty() || !entries.get(entries.size() - 1).target.equals(target)) {
            entries.add(new Entry(Slugs.fold(path), target));
        }
    }

    /** Names a file by its path, and by each tail of that path. */
    void addPath(String name, String path, LinkTarget target) {
        add(Tier.PATH, name, path, target);
        int slash = -1;
        do {
            add(Tier.FILE_NAME, name.substring(slash + 1), path, target);
            slash = name.indexOf('/', slash + 1);
        } while (slash >= 0);
    }

    /** The nearest match of the first kind that has any, seen from a folder under the content's root. */
    @Nullable
    LinkTarget find(String name, String folder) {
        String from = Slugs.fold(folder);
        String wanted = Slugs.fold(name.strip());
        List<Entry> matches = get(Tier.PATH, SitePaths.resolve(from, wanted));
        if (matches.isEmpty()) {
            matches = get(Tier.PATH, SitePaths.resolve("", wanted));
        }
        for (Tier tier : List.of(Tier.FILE_NAME, Tier.ALIAS, Tier.TITLE)) {
            matches = matches.isEmpty() ? get(tier, wanted) : matches;
        }
        return matches.isEmpty() ? null : nearest(matches, from);
    }

    private List<Entry> get(Tier tier, @Nullable String name) {
        return name == null ? List.of() : tiers.getOrDefault(tier, Map.of()).getOrDefault(name, List.of());
    }

    private static LinkTarget nearest(List<Entry> matches, String from) {
        List<LinkTarget> nearest = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (Entry match : matches) {
            int distance = distance(from, match.path);
            if (distance < least) {
                least = distance;
                nearest.clear();
            }
            if (distance == least) {
                nearest.add(match.target);
            }
        }
        LinkTarget first = nearest.get(0);
        return nearest.size() == 1
                ? first
                : new LinkTarget(
                        first.kind(),
                        first.key(),
                        first.url(),
                        "",
                        nearest.stream().map(LinkTarget::key).toList());
    }

    /** Counts the folders passed on the way. A step up counts for more, so that what lies under a folder is nearest. */
    private static int distance(String folder, String path) {
        int steps = 0;
        String common = folder;
        while (!path.startsWith(common)) {
            common = SitePaths.parent(common);
            steps += 1000;
        }
        for (int i = common.length(); i < path.length(); i++) {
            steps += path.charAt(i) == '/' ? 1 : 0;
        }
        return steps;
    }
}
