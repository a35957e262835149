/**
 * Forms: defined in logic, shown by templates, and in a view bound to a request, validated and applied. Nothing here
 * knows of a web server.
 */
@NullMarked
package sheaf.forms;

import org.jspecify.annotations.NullMarked;
