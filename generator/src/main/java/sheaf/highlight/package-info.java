/** Marks up source code with spans whose classes a theme can colour. */
@NullMarked
package sheaf.highlight;

import org.jspecify.annotations.NullMarked;
