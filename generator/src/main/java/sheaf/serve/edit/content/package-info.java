/** The editor's safe access to content files, and the errors and results of its API. */
@NullMarked
package sheaf.serve.edit.content;

import org.jspecify.annotations.NullMarked;
