package sheaf.serve;

import org.jspecify.annotations.Nullable;
import sheaf.pipeline.work.Workers;
import sheaf.serve.handler.ReferrerLog;
import sheaf.serve.http.WebServer;

/**
 * What all the sites of a server share.
 *
 * @param webServer the port, with the threads that answer requests
 * @param workers the threads that build
 */
record ServerContext(
        PreviewOptions options,
        WebServer webServer,
        Workers workers,
        @Nullable ReferrerLog referrers) {}
