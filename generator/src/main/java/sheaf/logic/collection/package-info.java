/** An immutable list and map that can be extended in constant time, for loops that add to a variable. */
@NullMarked
package sheaf.logic.collection;

import org.jspecify.annotations.NullMarked;
