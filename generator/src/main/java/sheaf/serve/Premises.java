package sheaf.serve;

import org.jspecify.annotations.Nullable;
import sheaf.pipeline.work.Workers;

/**
 * What all the sites of a server share.
 *
 * @param endpoint the port, with the threads that answer requests
 * @param workers the threads that build
 */
record Premises(
        PreviewOptions options,
        Endpoint endpoint,
        Workers workers,
        @Nullable ReferrerLog referrers) {}
