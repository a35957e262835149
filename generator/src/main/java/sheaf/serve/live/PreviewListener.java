package sheaf.serve.live;

import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;

/** Hears what a preview does, from any thread. One site's results come one at a time. */
public interface PreviewListener extends BuildListener {
    /** The first build has ended, or a later one that made a difference. */
    void built(BuildResult result);

    /** Something has gone wrong that is no build's result. The preview goes on. */
    void trouble(Diagnostic diagnostic);

    /** These sites have begun to answer: all that can at the start, and later each that is added or mended. */
    void serving(List<SiteAddress> sites);

    /** The listener for what one of several sites does. */
    default PreviewListener forSite(String name) {
        return this;
    }

    /** A request to one of the site's routes has met a fault or a warning. */
    default void faulted(Problem problem) {
        trouble(problem.diagnostic());
    }

    /** The site's logic has logged a line while answering a request, or a visitor has sent a comment. */
    default void logged(String line) {}
}
