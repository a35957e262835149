/** What all kinds of target share: the release to publish, the changes that it takes, and the checks made first. */
@NullMarked
package sheaf.publish.target;

import org.jspecify.annotations.NullMarked;
