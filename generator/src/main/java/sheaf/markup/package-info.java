/**
 * What one source file says: its header, its sections and their chunks. {@code markup.parser} makes these, and the
 * rest of the program only reads them.
 */
@NullMarked
package sheaf.markup;

import org.jspecify.annotations.NullMarked;
