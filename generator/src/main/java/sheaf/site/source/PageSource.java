package sheaf.site.source;

import java.util.List;

/**
 * A kind of content file that gives pages. To add one, implement this and list it in {@link PageSources}. It looks at one
 * file alone, and any thread may call it.
 */
interface PageSource {
    /** Whether a content file of this name is one of its kind. */
    boolean reads(String fileName);

    /**
     * The pages in a file, each with a path of its own.
     *
     * @param text the file's, decoded
     * @throws sheaf.diagnostic.SiteException if the file cannot be split into pages
     */
    List<RawPage> pages(String path, String text);
}
