/** The editor's features for pages: saving, moving, previewing, history and image uploads. */
@NullMarked
package sheaf.serve.edit.page;

import org.jspecify.annotations.NullMarked;
