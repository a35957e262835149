/**
 * Runs Jazzer on Sheaf's own parsers. Each target lies in the package of its parser, where it shares the checks and the
 * examples of that package's tests.
 */
@NullMarked
package sheaf.fuzz;

import org.jspecify.annotations.NullMarked;
