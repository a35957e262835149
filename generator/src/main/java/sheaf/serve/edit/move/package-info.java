/** Works out how links and redirects must change when a page moves. */
@NullMarked
package sheaf.serve.edit.move;

import org.jspecify.annotations.NullMarked;
