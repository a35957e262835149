/**
 * Paths, source files and their stamps, which files of a site are sources, and how its folders stack on its themes'.
 */
@NullMarked
package sheaf.files;

import org.jspecify.annotations.NullMarked;
