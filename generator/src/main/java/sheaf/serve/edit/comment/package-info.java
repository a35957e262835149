/** Receives visitors' comments, stores them as files, and lets the author approve or reject them. */
@NullMarked
package sheaf.serve.edit.comment;

import org.jspecify.annotations.NullMarked;
