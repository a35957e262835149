package sheaf.publish;

import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import sheaf.pipeline.work.BuildListener;

/** An open destination, compared with a release. */
interface Target {
    /** What it would take to bring it up to date. */
    List<Change> changes();

    /** The files that the site no longer has, and that stay because they were at the target before Sheaf sent them. */
    SortedSet<String> left();

    void apply(BuildListener listener) throws IOException;
}
