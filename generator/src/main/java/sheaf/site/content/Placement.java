package sheaf.site.content;

import org.jspecify.annotations.Nullable;
import sheaf.site.Page;

/**
 * Where a source page stands in the site.
 *
 * @param url null if its permalink leads outside the site
 * @param parent the URL of the folder that lists it; empty if none does
 * @param ownFolder the URL of the folder that it lies in, if its file's name makes it that folder's page
 */
public record Placement(
        Page.Kind kind,
        @Nullable String url,
        String title,
        String parent,
        @Nullable String ownFolder) {}
