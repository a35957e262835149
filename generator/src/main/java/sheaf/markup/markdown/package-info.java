/** Parses Markdown with commonmark-java and writes it, by the syntaxes of a dialect. */
@NullMarked
package sheaf.markup.markdown;

import org.jspecify.annotations.NullMarked;
