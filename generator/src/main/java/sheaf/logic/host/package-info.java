/** What logic needs from the program that runs it: its files, root values, templates and a place to print. */
@NullMarked
package sheaf.logic.host;

import org.jspecify.annotations.NullMarked;
