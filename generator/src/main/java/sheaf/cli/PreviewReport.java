package sheaf.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.Hold;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.SiteAddress;

/** Prints a preview's builds. A warning shows only when it first appears, so that old ones do not bury what is new. */
final class PreviewReport implements PreviewListener {
    private final Terminal terminal;

    /** What each message begins with, to tell one of several sites from the others. */
    private final String label;

    private Map<Hold, Integer> heldBack = Map.of();
    private Set<Problem> known = new HashSet<>();

    PreviewReport(Terminal terminal) {
        this(terminal, "");
    }

    private PreviewReport(Terminal terminal, String label) {
        this.terminal = terminal;
        this.label = label;
    }

    @Override
    public PreviewListener forSite(String name) {
        return new PreviewReport(terminal, "[" + name + "] ");
    }

    /** In one piece, so that a program which waits for the first line finds the others. */
    @Override
    public void serving(List<SiteAddress> sites) {
        var lines = new StringBuilder();
        for (SiteAddress site : sites) {
            lines.append("Serving at ").append(site.home()).append(System.lineSeparator());
            if (site.entrance() != null) {
                lines.append("Edit at ").append(site.entrance()).append(System.lineSeparator());
            }
        }
        terminal.out().print(lines);
        terminal.flush();
    }

    @Override
    public void progress(String stage, int done, int total) {
        terminal.progress(stage, done, total);
    }

    @Override
    public void built(BuildResult result) {
        for (Problem problem : result.problems()) {
            if (problem.diagnostic().isError() || !known.contains(problem)) {
                say(problem.format());
            }
        }
        String faults = Reports.faults(result);
        if (result.succeeded()) {
            known = new HashSet<>(result.problems());
            if (!result.heldBack().equals(heldBack)) {
                heldBack = result.heldBack();
                Reports.heldBack(result).ifPresent(this::say);
            }
            say("Built " + Reports.count(result.pages(), "page")
                    + (faults.isEmpty() ? "" : " with " + faults) + ": " + result.written() + " written, "
                    + result.removed() + " removed.");
        } else {
            // A failed build may stop short of warnings that still hold.
            known.addAll(result.problems());
            say("The build failed with " + faults + ". The preview is as it was.");
        }
        terminal.flush();
    }

    @Override
    public void trouble(Diagnostic diagnostic) {
        faulted(new Problem(diagnostic, ""));
    }

    @Override
    public void faulted(Problem problem) {
        say(problem.format());
        terminal.flush();
    }

    @Override
    public void logged(String line) {
        say(line);
        terminal.flush();
    }

    private void say(String message) {
        terminal.err().println(label + message);
    }
}
