/** Parses an expression into a tree of nodes that evaluate themselves. */
@NullMarked
package sheaf.expression.syntax;

import org.jspecify.annotations.NullMarked;
