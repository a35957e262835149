package sheaf.serve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where and how to serve. They hold for every site of a server.
 *
 * @param bind the name or address to listen on
 * @param port the port to listen on, or 0 for any that is free
 * @param watch whether to rebuild when a source changes
 * @param drafts whether to show drafts and future posts
 * @param edit whether a visitor who has the token may edit the pages
 * @param referrers the file to log incoming links to, if any
 */
public record PreviewOptions(
        String bind,
        int port,
        boolean watch,
        boolean drafts,
        boolean edit,
        @Nullable Path referrers) {}
