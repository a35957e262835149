/** Keeps a site's build up to date while its sources change, and says which output may be served. */
@NullMarked
package sheaf.serve.live;

import org.jspecify.annotations.NullMarked;
