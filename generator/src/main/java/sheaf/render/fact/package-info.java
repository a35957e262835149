/**
 * The one door through which rendering reads the site. Each read is a small fact, recorded with a digest of its answer,
 * so that a later build can ask again and render only where an answer differs.
 */
@NullMarked
package sheaf.render.fact;

import org.jspecify.annotations.NullMarked;
