/** The editor's screens, and the interface by which a feature adds screens and API methods. */
@NullMarked
package sheaf.serve.edit.screen;

import org.jspecify.annotations.NullMarked;
