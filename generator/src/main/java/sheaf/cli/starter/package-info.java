/** Writes first sources: a new site, and a new post. Neither ever replaces a file. */
@NullMarked
package sheaf.cli.starter;

import org.jspecify.annotations.NullMarked;
