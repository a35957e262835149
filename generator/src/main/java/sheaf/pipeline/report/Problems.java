package sheaf.pipeline.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.remote.Passwords;

/** Collects the diagnostics of one run, from any thread, and reports each once. */
public final class Problems {
    private final Set<Diagnostic> found = ConcurrentHashMap.newKeySet();
    private final RenderFailures failures = new RenderFailures();
    private UnaryOperator<Position> locator = UnaryOperator.identity();

    /** Sets how a position in a page becomes the position in its source file that is reported. */
    public void locateWith(UnaryOperator<Position> locator) {
        this.locator = locator;
    }

    /** The diagnostics so far. Callers add theirs to it. */
    public Collection<Diagnostic> found() {
        return found;
    }

    public RenderFailures failures() {
        return failures;
    }

    public boolean hasErrors() {
        return !failures.isEmpty() || found.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether every error is in a source file that passes a test. */
    public boolean hasErrorsOnlyIn(Predicate<String> sources) {
        return Stream.concat(found.stream(), failures.errorsBesides(Set.of()).stream())
                .filter(Diagnostic::isError)
                .allMatch(error -> sources.test(error.position().path()));
    }

    /** Whether there is an error, or a warning that does more than inform. Either fails a strict build. */
    public boolean hasFaults() {
        return !failures.isEmpty() || !found.stream().allMatch(Diagnostic::onlyInforms);
    }

    /** Warnings and then errors, each in order of place, with their lines from the given sources. */
    public List<Problem> report(Map<String, SourceFile> files) {
        List<Diagnostic> all = foundWithCounts();
        Set<Position> reported = new HashSet<>();
        found.stream().filter(Diagnostic::isError).forEach(error -> reported.add(error.position()));
        // A fault in logic is found when the logic is read, and again by each page that uses it. Report it once.
        all.addAll(failures.errorsBesides(reported));
        all.replaceAll(each -> each.at(locator.apply(each.position())));
        all.sort(Comparator.comparing(Diagnostic::severity).thenComparing(Comparator.naturalOrder()));
        List<Problem> report = new ArrayList<>();
        String path = "";
        List<String> lines = List.of();
        for (Diagnostic diagnostic : all) {
            Position at = diagnostic.position();
            if (at.line() > 0 && !at.path().equals(path)) {
                path = at.path();
                lines = lines(files.get(path));
            }
            report.add(new Problem(
                    diagnostic, at.line() > 0 && at.line() <= lines.size() ? lines.get(at.line() - 1) : ""));
        }
        return report;
    }

    /** Such as "2 other pages, 3 in all". */
    static String otherPages(int count) {
        return count + (count == 1 ? " other page" : " other pages") + ", " + (count + 1) + " in all";
    }

    /** What was found, with each group of equal counted warnings replaced by its first, which says how many pages have it. */
    private List<Diagnostic> foundWithCounts() {
        List<Diagnostic> all = new ArrayList<>();
        Map<Diagnostic, List<Diagnostic>> groups = new HashMap<>();
        for (Diagnostic each : found) {
            if (each.isCounted()) {
                groups.computeIfAbsent(each.at(Position.of("")), unused -> new ArrayList<>())
                        .add(each);
            } else {
                all.add(each);
            }
        }
        for (List<Diagnostic> group : groups.values()) {
            Diagnostic first = Collections.min(group);
            int others = (int) group.stream()
                            .map(each -> each.position().path())
                            .distinct()
                            .count()
                    - 1;
            all.add(others == 0 ? first : first.withNote("The same goes for " + otherPages(others) + "."));
        }
        return all;
    }

    private static List<String> lines(@Nullable SourceFile file) {
        try {
            String text = file == null ? "" : file.text();
            boolean holdsLogins = file != null && file.path().equals(Layout.SETTINGS);
            return (holdsLogins ? Passwords.hidden(text) : text).lines().toList();
        } catch (SiteException e) {
            // A file that cannot be read has an error of its own.
            return List.of();
        }
    }
}
