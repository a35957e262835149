/** The kinds of content files that give pages. */
@NullMarked
package sheaf.site.source;

import org.jspecify.annotations.NullMarked;
