/** Finds a site's source files, its own and the mounted ones, and tells cheaply whether one has changed. */
@NullMarked
package sheaf.scan;

import org.jspecify.annotations.NullMarked;
