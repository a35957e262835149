/**
 * The writer that every markup language writes through. It keeps HTML well-formed and notes its gaps, ids and text as
 * it goes.
 */
@NullMarked
package sheaf.markup.html;

import org.jspecify.annotations.NullMarked;
