/** Connects to SFTP servers as the user's own {@code ssh} would. Nothing else touches the SSH library. */
@NullMarked
package sheaf.files.ssh;

import org.jspecify.annotations.NullMarked;
