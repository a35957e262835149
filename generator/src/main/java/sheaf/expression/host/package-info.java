/**
 * What an expression and the program that runs it share: the scope of names, the budget of work, and the lazy or
 * special values that a scope can hand out.
 */
@NullMarked
package sheaf.expression.host;

import org.jspecify.annotations.NullMarked;
