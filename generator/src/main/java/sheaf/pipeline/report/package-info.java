/** Gathers a build's errors and warnings, and formats them for the reader. */
@NullMarked
package sheaf.pipeline.report;

import org.jspecify.annotations.NullMarked;
