/** The kinds of value, and what each means: how it is compared, counted, calculated with and printed. */
@NullMarked
package sheaf.expression.value;

import org.jspecify.annotations.NullMarked;
