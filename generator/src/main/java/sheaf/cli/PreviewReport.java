package sheaf.cli;

import java.util.HashSet;
import java.util.Set;
import sheaf.build.BuildResult;
import sheaf.build.Problem;
import sheaf.diagnostic.Diagnostic;
import sheaf.serve.PreviewListener;

/** Prints a preview's builds. A warning shows only when it first appears, so that old ones do not bury what is new. */
final class PreviewReport implements PreviewListener {
    private final Terminal terminal;
    private Set<Problem> known = new HashSet<>();

    PreviewReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void progress(String stage, int done, int total) {
        terminal.progress(stage, done, total);
    }

    @Override
    public void built(BuildResult result) {
        for (Problem problem : result.problems()) {
            if (problem.diagnostic().isError() || !known.contains(problem)) {
                terminal.show(problem);
            }
        }
        String faults = Reports.faults(result);
        if (result.succeeded()) {
            known = new HashSet<>(result.problems());
            terminal.err()
                    .println("Built " + Reports.count(result.pages(), "page")
                            + (faults.isEmpty() ? "" : " with " + faults) + ": " + result.written() + " written, "
                            + result.removed() + " removed.");
        } else {
            // A failed build may stop short of warnings that still hold.
            known.addAll(result.problems());
            terminal.err().println("The build failed with " + faults + ". The preview is as it was.");
        }
        terminal.flush();
    }

    @Override
    public void trouble(Diagnostic diagnostic) {
        faulted(new Problem(diagnostic, ""));
    }

    @Override
    public void faulted(Problem problem) {
        terminal.show(problem);
        terminal.flush();
    }

    @Override
    public void logged(String line) {
        terminal.err().println(line);
        terminal.flush();
    }
}
