/** Writes first sources: a new site, and a new post. Neither ever replaces a file. */
@NullMarked
package sheaf.site.starter;

import org.jspecify.annotations.NullMarked;
