package sheaf.serve;

import org.jspecify.annotations.Nullable;
import sheaf.pipeline.work.Workers;
import sheaf.serve.handler.ReferrerLog;
import sheaf.serve.http.WebServer;

/**
 * What all the sites of a server share.
 *
 * @param endpoint the port, with the threads that answer requests
 * @param workers the threads that build
 */
record ServerContext(
        PreviewOptions options,
        WebServer endpoint,
        Workers workers,
        @Nullable ReferrerLog referrers) {}
