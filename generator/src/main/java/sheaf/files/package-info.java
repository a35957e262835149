/** Finds a site's source files, tells cheaply whether one has changed, and stacks the site's folders on its themes'. */
@NullMarked
package sheaf.files;

import org.jspecify.annotations.NullMarked;
