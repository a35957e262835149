/**
 * Turns one source file into a {@link sheaf.markup.Document}. Parsing looks at no other file, so it runs in parallel
 * and its result keeps. Links stay unresolved here.
 *
 * <p>{@link sheaf.markup.DocumentParser} is the way in. {@code Outline} divides a file by its directives, {@code Bodies}
 * hands each chunk to {@code Markdown}, {@code BbCode} or {@code RawHtml}, and all three write through a {@code
 * FragmentBuilder}. Titles, summaries and plain text are then read from the finished HTML by {@code Pieces}.
 */
@NullMarked
package sheaf.markup;

import org.jspecify.annotations.NullMarked;
