/** The earlier texts of pages that the editor has changed. Unlike the rest of the store, they cannot be made again. */
@NullMarked
package sheaf.store.history;

import org.jspecify.annotations.NullMarked;
