package sheaf.serve.edit.content;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.SiteSandbox;

/** The running build that the editor works on. */
public interface EditedSite {
    /** Builds after looking at every source. */
    BuildResult build();

    /** Builds after looking only at these files. */
    BuildResult rebuild(Set<Path> changed);

    /** Takes in what other programs have changed, unless a watcher does that already. */
    void catchUp();

    /** Whether the build would read a file at this place. */
    boolean isSource(Path path);

    /**
     * Lends out the site as it was last built. No build runs meanwhile.
     *
     * @throws SiteException if the site cannot be read
     */
    <T> T withSandbox(Function<SiteSandbox, T> work);
}
