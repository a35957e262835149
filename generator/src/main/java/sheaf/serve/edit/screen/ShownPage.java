package sheaf.serve.edit.screen;

import org.jspecify.annotations.Nullable;

/**
 * One of the site's pages, as an author sees it.
 *
 * @param path its source, from the content's root; null if it has none that can be edited
 */
public record ShownPage(String html, @Nullable String path) {}
