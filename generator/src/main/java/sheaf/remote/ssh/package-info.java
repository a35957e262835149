/** Connects to SFTP servers as the user's own {@code ssh} would. Nothing else touches the SSH library. */
@NullMarked
package sheaf.remote.ssh;

import org.jspecify.annotations.NullMarked;
