package sheaf.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.Passwords;
import sheaf.files.SourceFile;
import sheaf.markup.DocumentParser;

/** Gathers all that one run finds wrong, from any thread, and gives each fault once. */
final class Problems {
    /** A fault that rendering met, the first page by URL that met it, and how many did. */
    private record Repeated(Diagnostic diagnostic, String url, int count) {
        Repeated and(Repeated other) {
            Repeated first = url.compareTo(other.url) <= 0 ? this : other;
            return new Repeated(first.diagnostic, first.url, count + other.count);
        }
    }

    private static final int MAX_LIMITS_PASSED = 8;

    private final AtomicInteger limitsPassed = new AtomicInteger();
    private final Set<Diagnostic> found = ConcurrentHashMap.newKeySet();
    private final Set<Diagnostic> notices = ConcurrentHashMap.newKeySet();
    private final Map<Position, Repeated> failures = new ConcurrentHashMap<>();

    /** Takes more diagnostics. */
    Collection<Diagnostic> found() {
        return found;
    }

    /** Adds a warning that tells of something the author meant, and so does not fail a strict build. */
    void notice(Diagnostic notice) {
        notices.add(notice);
    }

    void failedToRender(String url, Diagnostic error) {
        failures.merge(error.position(), new Repeated(error, url, 1), Repeated::and);
        if (error.message().contains("the limit of")) {
            limitsPassed.incrementAndGet();
        }
    }

    /** Reaching a limit takes seconds, so an endless template must not be tried on each of ten thousand pages. */
    boolean isHopeless() {
        return limitsPassed.get() >= MAX_LIMITS_PASSED;
    }

    boolean hasErrors() {
        return !failures.isEmpty() || found.stream().anyMatch(Diagnostic::isError);
    }

    boolean isEmpty() {
        return failures.isEmpty() && found.isEmpty();
    }

    /** Warnings and then errors, each in order of place, with their lines from the given sources. */
    List<Problem> report(Map<String, SourceFile> files) {
        List<Diagnostic> all = new ArrayList<>(notices);
        List<Diagnostic> shortcodes = new ArrayList<>();
        found.forEach(each -> (each.message().equals(DocumentParser.SHORTCODES) ? shortcodes : all).add(each));
        if (!shortcodes.isEmpty()) {
            all.add(counted(Collections.min(shortcodes), shortcodes.size() - 1, "The same goes for "));
        }
        Set<Position> reported = new HashSet<>();
        found.stream().filter(Diagnostic::isError).forEach(error -> reported.add(error.position()));
        for (Repeated failure : failures.values()) {
            // A page that uses faulty logic meets the fault that reading the logic found.
            if (reported.contains(failure.diagnostic.position())) {
                continue;
            }
            String note = "Met while rendering " + failure.url;
            all.add(
                    failure.count == 1
                            ? failure.diagnostic.withNote(note + ".")
                            : counted(failure.diagnostic, failure.count - 1, note + " and "));
        }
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

    private static Diagnostic counted(Diagnostic first, int others, String lead) {
        return others == 0
                ? first
                : first.withNote(lead + others + (others == 1 ? " other page" : " other pages") + ", " + (others + 1)
                        + " in all.");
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
