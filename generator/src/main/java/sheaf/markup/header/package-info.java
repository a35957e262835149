/** Reads a page's header from its variables and its file's name. */
@NullMarked
package sheaf.markup.header;

import org.jspecify.annotations.NullMarked;
