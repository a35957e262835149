/** Tests of the themes in the repository's {@code themes} folder, on sites that Sheaf builds with them. */
@NullMarked
package sheaf.themes;

import org.jspecify.annotations.NullMarked;
