/** Reads gettext catalogs, and chooses among the plural forms of a message. */
@NullMarked
package sheaf.data.gettext;

import org.jspecify.annotations.NullMarked;
