/** BBCode, in pages and in visitors' comments. */
@NullMarked
package sheaf.markup.bbcode;

import org.jspecify.annotations.NullMarked;
