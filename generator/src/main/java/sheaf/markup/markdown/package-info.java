/** Markdown, parsed by commonmark-java. */
@NullMarked
package sheaf.markup.markdown;

import org.jspecify.annotations.NullMarked;
