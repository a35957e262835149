package sheaf.serve.live;

import org.jspecify.annotations.Nullable;

/**
 * Where a browser finds a site that is being served.
 *
 * @param home the URL of its home page
 * @param entrance the link that lets a browser into its editor, if it has one; it holds the token
 */
public record SiteAddress(String home, @Nullable String entrance) {}
