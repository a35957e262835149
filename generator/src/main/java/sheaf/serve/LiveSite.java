package sheaf.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.build.BuildResult;
import sheaf.build.Builder;
import sheaf.build.Problem;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.text.Percent;

/** One site's warm build: any thread may read its output while another builds it. */
final class LiveSite implements AutoCloseable {
    private final Builder builder;
    private final PreviewListener listener;
    private final BuildLog log = new BuildLog();
    private @Nullable BuildResult last;

    LiveSite(Builder builder, PreviewListener listener) {
        this.builder = builder;
        this.listener = listener;
    }

    BuildLog log() {
        return log;
    }

    /** The decoded path that the site is served under, with a slash at both ends. */
    String basePath() {
        return Percent.decode(builder.basePath());
    }

    OutputLookup lookUp(String path) throws IOException {
        Lock lock = builder.outputLock();
        lock.lock();
        try {
            return OutputLookup.of(builder.output(), basePath(), path);
        } finally {
            lock.unlock();
        }
    }

    List<Path> roots() {
        return builder.roots();
    }

    boolean isSource(Path path) {
        return builder.isSource(path);
    }

    /** Builds after looking at every source. */
    synchronized void build() {
        announce(attempt(builder::build));
    }

    /** Builds after looking only at these files and folders. */
    synchronized void rebuild(Set<Path> changed) {
        // A build that came to no pages may have stopped before it looked at the changes that it was given.
        boolean upToDate = last != null && last.pages() > 0;
        announce(attempt(upToDate ? () -> builder.rebuild(changed) : builder::build));
    }

    /** Whether the output has been deleted, as {@code git clean} would, since it was built. */
    synchronized boolean hasLostOutput() {
        return last != null && last.succeeded() && !Files.isDirectory(builder.output());
    }

    @Override
    public synchronized void close() {
        builder.close();
    }

    /** An edit that meets a fault in Sheaf itself can be undone like any other, so it does not end the preview. */
    private static BuildResult attempt(Supplier<BuildResult> build) {
        try {
            return build.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            var fault = Diagnostic.error(
                    Position.of("sheaf"),
                    "the build stopped unexpectedly: " + e,
                    "Undo the last change to go on. Running sheaf build may say more.");
            return new BuildResult(false, 0, 0, 0, 0, 0, Set.of(), List.of(new Problem(fault, "")));
        }
    }

    private void announce(BuildResult result) {
        List<String> errors = result.problems().stream()
                .filter(problem -> problem.diagnostic().isError())
                .map(Problem::format)
                .toList();
        boolean sameProblems = last != null && last.problems().equals(result.problems());
        last = result;
        if (log.add(basePath(), result.changed(), errors) || !sameProblems) {
            listener.built(result);
        }
    }
}
