/**
 * The site's own routes: which endpoint a URL leads to, and the requests and replies that pass there. Nothing here knows
 * of a web server.
 */
@NullMarked
package sheaf.logic.route;

import org.jspecify.annotations.NullMarked;
