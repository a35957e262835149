/** The web server, the routing of requests by host, and the ways to answer a request. It knows nothing of sites. */
@NullMarked
package sheaf.serve.http;

import org.jspecify.annotations.NullMarked;
