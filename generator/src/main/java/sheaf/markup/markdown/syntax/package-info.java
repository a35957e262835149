/** The syntaxes of Markdown, one class for each, and the dialect that lists them. */
@NullMarked
package sheaf.markup.markdown.syntax;

import org.jspecify.annotations.NullMarked;
