/** The other values that templates name directly, such as {@code site}, {@code settings} and {@code paginator}. */
@NullMarked
package sheaf.render.root;

import org.jspecify.annotations.NullMarked;
