package sheaf.publish.target;

import java.util.Comparator;
import sheaf.files.SitePaths;

/**
 * One thing that publishing does at the target.
 *
 * @param path relative to the target
 */
public record Change(Kind kind, String path) {
    /** Assets go before the pages that need them, and nothing is deleted while a page may still point to it. */
    public static final Comparator<Change> ORDER =
            Comparator.comparing(Change::phase).thenComparing(Change::path);

    /** What happens to the file. */
    public enum Kind {
        ADD,
        UPDATE,
        DELETE
    }

    /** Each is over before the next begins. */
    public enum Phase {
        ASSETS,
        PAGES,
        DELETIONS
    }

    public Phase phase() {
        if (kind == Kind.DELETE) {
            return Phase.DELETIONS;
        }
        String extension = SitePaths.extension(path);
        return extension.equals("html") || extension.equals("htm") ? Phase.PAGES : Phase.ASSETS;
    }
}
