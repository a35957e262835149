/** The state that all views share while one output is rendered. */
@NullMarked
package sheaf.render.context;

import org.jspecify.annotations.NullMarked;
