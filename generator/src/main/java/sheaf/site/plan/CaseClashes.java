package sheaf.site.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sheaf.files.SitePaths;
import sheaf.text.Slugs;

/** Finds paths that are one file on macOS and Windows. */
final class CaseClashes {
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> reported = new HashSet<>();

    /** The first part of the path that was seen before in another case, with that spelling. Each pair is given once. */
    Optional<List<String>> add(String path) {
        List<String> clash = null;
        for (String part = path; !part.isEmpty(); part = SitePaths.parent(part)) {
            String earlier = spellings.putIfAbsent(Slugs.fold(part), part);
            if (part.equals(earlier)) {
                break;
            }
            clash = earlier == null ? clash : List.of(part, earlier);
        }
        return clash != null && reported.add(clash.get(0)) ? Optional.of(clash) : Optional.empty();
    }
}
