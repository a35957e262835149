/**
 * What every kind of output has in common. A producer lists jobs, one for each file, and the runner keeps the last
 * build's file if it is up to date, or else has the job make it.
 */
@NullMarked
package sheaf.pipeline.job;

import org.jspecify.annotations.NullMarked;
