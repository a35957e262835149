/** Answers the requests for one site: its output, its own routes, live reload and the editor. */
@NullMarked
package sheaf.serve.handler;

import org.jspecify.annotations.NullMarked;
