/** Lists the files that the site comes to, and settles which of two that want one path gets it. */
@NullMarked
package sheaf.site.plan;

import org.jspecify.annotations.NullMarked;
