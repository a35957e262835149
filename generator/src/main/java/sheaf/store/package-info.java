/**
 * All of Sheaf's SQL. The store holds what was parsed from the sources and what each output was made from. All of it
 * can be made again, so a store that is damaged or of another version is thrown away.
 */
@NullMarked
package sheaf.store;

import org.jspecify.annotations.NullMarked;
