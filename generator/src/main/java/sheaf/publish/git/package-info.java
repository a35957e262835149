/** Publishes to a git branch, whose commit messages carry the record of what was sent. */
@NullMarked
package sheaf.publish.git;

import org.jspecify.annotations.NullMarked;
