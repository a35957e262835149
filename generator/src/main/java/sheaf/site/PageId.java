package sheaf.site;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a page.
 *
 * @param origin the source file that gave the page; null for a page that Sheaf generates, such as a tag's
 * @param key unique in the whole site: the path of the page's document, or the URL of a generated page
 */
public record PageId(@Nullable String origin, String key, Locale language) {
    public static PageId generated(String url, Locale language) {
        return new PageId(null, url, language);
    }

    /** A generated page has no document, and so no text or variables of its own. */
    public boolean isGenerated() {
        return origin == null;
    }
}
