/**
 * Turns one source file into a {@link sheaf.markup.Document}. Parsing looks at no other file, so it runs in parallel
 * and its result can be stored. {@code Outline} divides a file by its directives, and {@code Bodies} hands each chunk
 * to its markup language.
 */
@NullMarked
package sheaf.markup.parser;

import org.jspecify.annotations.NullMarked;
