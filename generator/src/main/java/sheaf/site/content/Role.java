package sheaf.site.content;

import java.util.Locale;
import sheaf.files.SitePaths;

/** What a document's file name makes it. */
public enum Role {
    /** {@code index.*}: its folder's page. */
    INDEX,
    /** {@code README.*}: its folder's page unless there is an index. */
    README,
    /** {@code _index.*}: the title and opening text of its folder's listing. */
    LISTING,
    /** {@code _site.*}: sections for the pages in and under its folder. */
    INHERITED,
    ORDINARY;

    public static Role of(String path) {
        return switch (SitePaths.withoutExtension(SitePaths.name(path)).toLowerCase(Locale.ROOT)) {
            case "index" -> INDEX;
            case "readme" -> README;
            case "_index" -> LISTING;
            case "_site" -> INHERITED;
            default -> ORDINARY;
        };
    }
}
