/** Positions in source files, and messages that say what is wrong there and how to mend it. */
@NullMarked
package sheaf.diagnostic;

import org.jspecify.annotations.NullMarked;
