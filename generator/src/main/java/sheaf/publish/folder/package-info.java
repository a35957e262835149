/** Publishes file by file to any {@link sheaf.remote.RemoteFiles}, and keeps a record there of what was sent. */
@NullMarked
package sheaf.publish.folder;

import org.jspecify.annotations.NullMarked;
