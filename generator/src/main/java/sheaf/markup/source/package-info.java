/** The text of a file that is being parsed, with the place of each character and the limits on its size. */
@NullMarked
package sheaf.markup.source;

import org.jspecify.annotations.NullMarked;
