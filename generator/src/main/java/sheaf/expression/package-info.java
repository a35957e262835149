/**
 * The expression language. An {@link sheaf.expression.Expression} is parsed once and evaluated against any {@link
 * sheaf.expression.host.Scope}. Values are plain Java objects (null for None, Boolean, Long, BigInteger, Double,
 * String, List, Map, Duration and the dates of java.time) and a few types of the sub-packages. {@link
 * sheaf.expression.Values} tells other packages what they mean. Nothing is reached by reflection, so an expression
 * sees only what its scope hands it.
 */
@NullMarked
package sheaf.expression;

import org.jspecify.annotations.NullMarked;
