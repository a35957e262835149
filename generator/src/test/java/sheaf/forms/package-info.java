/** Tests of forms, through whole sites. */
@NullMarked
package sheaf.forms;

import org.jspecify.annotations.NullMarked;
