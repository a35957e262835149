/** Reads dates and times in the ways that people and other programs spell them. */
@NullMarked
package sheaf.data.date;

import org.jspecify.annotations.NullMarked;
