/** Typesets formulas while a site is built. */
@NullMarked
package sheaf.markup.formula;

import org.jspecify.annotations.NullMarked;
