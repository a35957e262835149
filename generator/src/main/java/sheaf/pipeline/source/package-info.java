/** Brings the store up to date with the source files, and plans the site from it. */
@NullMarked
package sheaf.pipeline.source;

import org.jspecify.annotations.NullMarked;
