/** What templates see of a page, with its variables, tags, comments and lists. */
@NullMarked
package sheaf.render.page;

import org.jspecify.annotations.NullMarked;
