/** The threads that a build runs on, and how it reports its progress. */
@NullMarked
package sheaf.pipeline.work;

import org.jspecify.annotations.NullMarked;
