/**
 * Reads the addresses that mounts and targets name, and opens each as {@link sheaf.remote.RemoteFiles}. A new kind of
 * address is a class that implements {@link sheaf.remote.Address}, and a line in {@code Scheme.ALL}.
 */
@NullMarked
package sheaf.remote;

import org.jspecify.annotations.NullMarked;
