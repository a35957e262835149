package sheaf.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import sheaf.diagnostic.Diagnostic;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.text.Casing;

/** Words and JSON for what a build or a check found. */
final class Reports {
    private Reports() {}

    static Map<String, Object> json(BuildResult result) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("pages", result.pages());
        report.put("parsed", result.parsed());
        report.put("rendered", result.rendered());
        report.put("written", result.written());
        report.put("removed", result.removed());
        Map<String, Object> heldBack = new LinkedHashMap<>();
        result.heldBack().forEach((hold, count) -> heldBack.put(Casing.lower(hold.name()), count));
        report.put("held_back", heldBack);
        report.put("warnings", messages(result, false));
        report.put("errors", messages(result, true));
        return report;
    }

    /** Such as "2 errors and 1 warning"; empty if there are none. */
    static String faults(BuildResult result) {
        int errors = (int) result.problems().stream()
                .filter(problem -> problem.diagnostic().isError())
                .count();
        int warnings = result.problems().size() - errors;
        return (errors == 0 ? "" : count(errors, "error"))
                + (errors > 0 && warnings > 0 ? " and " : "")
                + (warnings == 0 ? "" : count(warnings, "warning"));
    }

    /** A sentence on how many pages are not published, and why; empty if all are. */
    static Optional<String> heldBack(BuildResult result) {
        var reasons = new StringJoiner(", ");
        result.heldBack().forEach((hold, count) -> reasons.add(count + " by " + hold.cause()));
        int all =
                result.heldBack().values().stream().mapToInt(Integer::intValue).sum();
        return all == 0 ? Optional.empty() : Optional.of("Held back " + count(all, "page") + ": " + reasons + ".");
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static List<Object> messages(BuildResult result, boolean errors) {
        List<Object> messages = new ArrayList<>();
        for (Problem problem : result.problems()) {
            Diagnostic found = problem.diagnostic();
            if (found.isError() == errors) {
                Map<String, Object> message = new LinkedHashMap<>();
                message.put("path", found.position().path());
                message.put("line", found.position().line());
                message.put("message", found.message() + (found.hint().isEmpty() ? "" : ". " + found.hint()));
                messages.add(message);
            }
        }
        return messages;
    }
}
