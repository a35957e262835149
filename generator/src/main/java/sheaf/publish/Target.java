package sheaf.publish;

import java.io.IOException;
import java.util.List;
import sheaf.build.BuildListener;

/** An open destination, compared with a release. */
interface Target {
    /** What it would take to bring it up to date. */
    List<Change> changes();

    void apply(BuildListener listener) throws IOException;
}
