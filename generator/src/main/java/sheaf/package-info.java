/** Sheaf's Java API. Start at {@link sheaf.Sheaf}. All other packages are internal, and may change in any release. */
@NullMarked
package sheaf;

import org.jspecify.annotations.NullMarked;
