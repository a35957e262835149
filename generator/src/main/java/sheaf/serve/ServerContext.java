package sheaf.serve;

import sheaf.serve.http.WebServer;
import sheaf.serve.handler.ReferrerLog;
import org.jspecify.annotations.Nullable;
import sheaf.pipeline.work.Workers;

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
