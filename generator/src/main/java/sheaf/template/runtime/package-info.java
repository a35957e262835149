/** Compiled templates and the state in which they run: the output, the variables, inheritance and the limits. */
@NullMarked
package sheaf.template.runtime;

import org.jspecify.annotations.NullMarked;
