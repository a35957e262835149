/** The built-in functions, written {@code name:value}. Each enum holds those for one kind of value. */
@NullMarked
package sheaf.expression.modifier;

import org.jspecify.annotations.NullMarked;
