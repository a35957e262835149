package sheaf.publish.target;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import sheaf.pipeline.work.BuildListener;

/** The changes that bring one target up to date with one release. It may hold a connection until it is closed. */
public interface Publication extends Closeable {
    /** In the order in which they are made. */
    List<Change> changes();

    /** The files that the site no longer has, and that stay because they were at the target before Sheaf sent them. */
    SortedSet<String> left();

    void apply(BuildListener listener) throws IOException;

    @Override
    default void close() throws IOException {}
}
