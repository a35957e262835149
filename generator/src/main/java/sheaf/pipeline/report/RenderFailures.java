package sheaf.pipeline.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.site.Urls;

/**
 * The outputs that could not be rendered, gathered from any thread.
 *
 * <p>Reaching a limit can take seconds, so an endless template must not be tried on each of ten thousand pages. Rendering
 * stops after a few outputs have passed one. Those are the first by path, not the first to fail: every output up to the
 * last of them is still tried, and later ones are not reported. So the report does not depend on the threads' timing.
 */
public final class RenderFailures {
    private static final int MAX_LIMITS_PASSED = 8;

    /** An error, and the page that met it: its URL, and its source file if it has one. */
    private record Failure(String page, Diagnostic error) {}

    private final SortedMap<String, Failure> byPath = new TreeMap<>();
    private final NavigableSet<String> firstPastLimits = new TreeSet<>();

    /** The last path that is still worth rendering; null until rendering stops. It can only move to an earlier path. */
    private volatile @Nullable String lastToTry;

    /** Takes the error of the output at a path. The source is the file to name beside its URL, or empty. */
    public synchronized void add(String path, String source, Diagnostic error) {
        byPath.put(path, new Failure(Urls.ofFile(path) + (source.isEmpty() ? "" : " (" + source + ")"), error));
        if (error.kind() == Diagnostic.Kind.LIMIT) {
            firstPastLimits.add(path);
            if (firstPastLimits.size() > MAX_LIMITS_PASSED) {
                firstPastLimits.pollLast();
            }
            if (firstPastLimits.size() == MAX_LIMITS_PASSED) {
                lastToTry = firstPastLimits.last();
            }
        }
    }

    public boolean isWorthTrying(String path) {
        String last = lastToTry;
        return last == null || path.compareTo(last) <= 0;
    }

    public boolean hasGivenUp() {
        return lastToTry != null;
    }

    synchronized boolean isEmpty() {
        return byPath.isEmpty();
    }

    /** One error for each position that is not reported yet, with a note of the first page that met it and how many did. */
    synchronized List<Diagnostic> errorsBesides(Set<Position> reported) {
        Map<Position, List<Failure>> byPlace = new LinkedHashMap<>();
        byPath.forEach((path, failure) -> {
            Position place = failure.error.position();
            if (isWorthTrying(path) && !reported.contains(place)) {
                byPlace.computeIfAbsent(place, unused -> new ArrayList<>()).add(failure);
            }
        });
        return byPlace.values().stream().map(this::summary).toList();
    }

    private Diagnostic summary(List<Failure> alike) {
        Failure first = alike.get(0);
        String others = alike.size() == 1 ? "" : " and " + Problems.otherPages(alike.size() - 1);
        Diagnostic error = first.error.withNote("Met while rendering " + first.page + others + ".");
        return hasGivenUp()
                ? error.withNote("Rendering stopped once " + MAX_LIMITS_PASSED
                        + " pages had passed a limit, so there may be more.")
                : error;
    }
}
