package sheaf.pipeline.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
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
import sheaf.files.Passwords;
import sheaf.files.SourceFile;
import sheaf.markup.markdown.MarkdownLines;

/** Gathers all that one run finds wrong, from any thread, and gives each fault once. */
public final class Problems {
    private final Set<Diagnostic> found = ConcurrentHashMap.newKeySet();
    private final Set<Diagnostic> notices = ConcurrentHashMap.newKeySet();
    private final RenderFailures failures = new RenderFailures();
    private UnaryOperator<Position> locator = UnaryOperator.identity();

    /** Sets how a position in a page becomes the position in its source file that is reported. */
    public void locateWith(UnaryOperator<Position> locator) {
        this.locator = locator;
    }

    /** Takes more diagnostics. */
    public Collection<Diagnostic> found() {
        return found;
    }

    /** Adds a warning that tells of something the author meant, and so does not fail a strict build. */
    public void notice(Diagnostic notice) {
        notices.add(notice);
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

    public boolean isEmpty() {
        return failures.isEmpty() && found.isEmpty();
    }

    /** Warnings and then errors, each in order of place, with their lines from the given sources. */
    public List<Problem> report(Map<String, SourceFile> files) {
        List<Diagnostic> all = new ArrayList<>(notices);
        List<Diagnostic> shortcodes = new ArrayList<>();
        found.forEach(each -> (each.message().equals(MarkdownLines.SHORTCODES) ? shortcodes : all).add(each));
        if (!shortcodes.isEmpty()) {
            Diagnostic first = Collections.min(shortcodes);
            int others = shortcodes.size() - 1;
            all.add(others == 0 ? first : first.withNote("The same goes for " + otherPages(others) + "."));
        }
        Set<Position> reported = new HashSet<>();
        found.stream().filter(Diagnostic::isError).forEach(error -> reported.add(error.position()));
        // A page that uses faulty logic meets the fault that reading the logic found.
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

    /** Words for the pages that share a fault with the one that is named. */
    static String otherPages(int count) {
        return count + (count == 1 ? " other page" : " other pages") + ", " + (count + 1) + " in all";
    }

    private static List<String> lines(@Nullable SourceFile file) {
        try {
            String text = file == null ? "" : file.text();
            boolean holdsLogins = file != null && file.path().equals(Layout.SETTINGS);
            return (holdsLogins ? Passwords.hidden(text) : text).lines().toList();
        } catch (SiteException e) {
            // Whatever keeps the file from being read is reported in its own right.
            return List.of();
        }
    }
}
