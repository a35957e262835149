/** Typesets formulas while a site is built. */
@NullMarked
package sheaf.sheaf.markup.formula;

import org.jspecify.annotations.NullMarked;
