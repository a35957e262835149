/**
 * Compiles the text of a template. The parser is given the tags, and each tag reads its own arguments through a
 * {@link sheaf.template.syntax.TagReader}.
 */
@NullMarked
package sheaf.template.syntax;

import org.jspecify.annotations.NullMarked;
