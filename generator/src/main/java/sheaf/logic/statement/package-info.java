/** The standard statements of logic files: assignments, loops, calls, output and data queries. */
@NullMarked
package sheaf.logic.statement;

import org.jspecify.annotations.NullMarked;
