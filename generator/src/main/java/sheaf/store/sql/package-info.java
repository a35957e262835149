/** The connection to SQLite, and the encodings of values that need more than a plain column. */
@NullMarked
package sheaf.store.sql;

import org.jspecify.annotations.NullMarked;
