/** Finds and reads the files that pages show with the include component. */
@NullMarked
package sheaf.site.include;

import org.jspecify.annotations.NullMarked;
