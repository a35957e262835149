package sheaf.publish.target;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.diagnostic.SiteException;

/** Where a site is published. It is only an address, and touches nothing until it is compared with a release. */
public interface PublishTarget {
    /** As it was typed, without its password. */
    String shown();

    /**
     * Checks, before the site is built, that publishing here would harm neither its sources nor its output.
     *
     * @throws SiteException if it would
     */
    void check(Path site, Path output) throws IOException;

    /**
     * Finds what must change here, and changes nothing yet.
     *
     * @param force whether to send every file, even over those that Sheaf did not send
     * @throws SiteException if the release cannot be published here
     */
    Publication compare(Release release, boolean force) throws IOException;
}
