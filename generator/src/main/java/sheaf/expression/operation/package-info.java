/** The operations that choose what to do by the kind of their operands: arithmetic, fields, indexes and slices. */
@NullMarked
package sheaf.expression.operation;

import org.jspecify.annotations.NullMarked;
