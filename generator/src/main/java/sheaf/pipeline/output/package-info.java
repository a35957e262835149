/** The output folder: which files Sheaf owns there, and how a build's changes are staged and moved in. */
@NullMarked
package sheaf.pipeline.output;

import org.jspecify.annotations.NullMarked;
