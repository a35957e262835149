/** Makes each kind of output, and keeps the files of the last build that are still up to date. */
@NullMarked
package sheaf.pipeline.produce;

import org.jspecify.annotations.NullMarked;
