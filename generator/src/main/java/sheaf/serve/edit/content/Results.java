package sheaf.serve.edit.content;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.render.fact.Snapshot;
import sheaf.site.Page;

/** Makes what methods answer and templates are given. */
public final class Results {
    private Results() {}

    /** An object whose members keep this order, and may be null. */
    public static Map<String, @Nullable Object> of(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return members;
    }

    public static List<?> problems(Collection<Diagnostic> found) {
        return found.stream()
                .map(problem -> of(
                        "severity", problem.isError() ? "error" : "warning",
                        "path", problem.position().path(),
                        "line", (long) problem.position().line(),
                        "message", problem.message(),
                        "hint", problem.hint()))
                .toList();
    }

    /** A build's errors, and those of its warnings that are about a source file which passes a test. */
    public static List<?> problems(BuildResult build, Predicate<String> sources) {
        return problems(build.problems().stream()
                .map(Problem::diagnostic)
                .filter(problem ->
                        problem.isError() || sources.test(problem.position().path()))
                .toList());
    }

    /** The link to a source file's page; null if it is not published. */
    public static @Nullable String url(Snapshot site, String source) {
        Page page = site.seenFrom(source).catalog().page(source);
        return page == null ? null : site.settings().base().link(page.url());
    }
}
