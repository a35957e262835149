/** The commands that look at a site and never touch its output folder: check, why, eval, run and fs. */
@NullMarked
package sheaf.inspect;

import org.jspecify.annotations.NullMarked;
