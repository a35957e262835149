/**
 * JSON-RPC 2.0, free of HTTP. A {@link sheaf.rpc.Service} turns the text of a request into the text of its reply, by
 * methods that are written in Java or in a site's logic.
 */
@NullMarked
package sheaf.rpc;

import org.jspecify.annotations.NullMarked;
