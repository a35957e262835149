/**
 * The expression language: its values, operators and modifiers.
 *
 * <p>An {@code Expression} is parsed once and evaluated against any {@code Scope}. Values are plain Java (null for None,
 * Boolean, Long, BigInteger, Double, String, List, Map, Duration and the dates of java.time) and the few types of this
 * package; {@code Values} says what they mean. Nothing is reached by reflection, so an expression sees only what its
 * scope hands it.
 */
@NullMarked
package sheaf.expression;

import org.jspecify.annotations.NullMarked;
