/** Finds and reads the variables at the top of a page, in any of the supported syntaxes. */
@NullMarked
package sheaf.data.frontmatter;

import org.jspecify.annotations.NullMarked;
