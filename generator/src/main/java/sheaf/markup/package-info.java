/**
 * Turns one source file into a {@link sheaf.markup.Document}. Parsing looks at no other file, so it runs in parallel
 * and its result keeps. Links stay unresolved here.
 */
@NullMarked
package sheaf.markup;

import org.jspecify.annotations.NullMarked;
