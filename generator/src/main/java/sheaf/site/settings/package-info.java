/** What {@code site.ini} says, checked and with defaults filled in. */
@NullMarked
package sheaf.site.settings;

import org.jspecify.annotations.NullMarked;
