/** The tag {@code for}: its variables, and the clauses that filter and sort its items. */
@NullMarked
package sheaf.template.tag.loop;

import org.jspecify.annotations.NullMarked;
