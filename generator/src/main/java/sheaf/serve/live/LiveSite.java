package sheaf.serve.live;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.logic.route.Reply;
import sheaf.logic.route.Request;
import sheaf.logic.route.Router;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.pipeline.SiteRoutes;
import sheaf.pipeline.SiteSandbox;
import sheaf.pipeline.report.Problem;
import sheaf.render.context.Incoming;
import sheaf.render.fact.Author;
import sheaf.serve.edit.comment.CommentInbox;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.http.BundledFiles;
import sheaf.site.comment.Inbox;
import sheaf.text.Html;
import sheaf.text.Percent;

/** One site's warm build: any thread may read its output while another builds it. */
public final class LiveSite implements AutoCloseable, EditedSite {
    private final Builder builder;
    private final PreviewListener listener;
    private final BuildLog log = new BuildLog();
    private final OutputGate gate = new OutputGate();
    private @Nullable BuildResult last;
    private volatile boolean watched;
    private volatile Router router = Router.NONE;

    /** Whether a browser may be showing a view's page, which an edit can change without changing any output. */
    private boolean viewShown;

    public LiveSite(Builder builder, PreviewListener listener) {
        this.builder = builder;
        this.listener = listener;
    }

    public BuildLog log() {
        return log;
    }

    /** The decoded path that the site is served under, with a slash at both ends. */
    public String basePath() {
        return Percent.decode(builder.basePath());
    }

    public OutputLookup lookUp(String path) throws IOException {
        Lock lock = builder.outputLock();
        lock.lock();
        try {
            return gate.isOpen() ? OutputLookup.of(builder.output(), basePath(), path) : new OutputLookup.Missing();
        } finally {
            lock.unlock();
        }
    }

    /** The routes as of the last build that could read them. Asking never waits for a build. */
    public Router router() {
        return router;
    }

    /** Requests take turns with each other and with builds, so none sees a site that is half read. */
    public synchronized Reply answer(String url, Request request, @Nullable Author author, @Nullable Inbox inbox) {
        SiteRoutes routes = builder.routes();
        if (routes == null) {
            return new Reply.Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE_503, "The site cannot be read. The terminal says why.");
        }
        Reply reply;
        try {
            reply = routes.answer(
                    new Incoming(url, request, listener::logged, author, inbox),
                    warning -> warn(routes.locate(warning)));
        } catch (SiteException e) {
            reply = fail(routes.locate(e.diagnostic()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            reply = fail(new Problem(
                    Diagnostic.error(Position.of("sheaf"), "the route stopped unexpectedly: " + e, "Try again."), ""));
        }
        viewShown |= reply instanceof Reply.Page;
        return reply;
    }

    /** A new box for the comments that visitors send to this site. */
    public CommentInbox letterbox() {
        return new CommentInbox(builder.root(), this, listener::logged);
    }

    List<Path> roots() {
        return builder.roots();
    }

    @Override
    public boolean isSource(Path path) {
        return builder.isSource(path);
    }

    @Override
    public synchronized <T> T withSandbox(Function<SiteSandbox, T> work) {
        SiteSandbox sandbox = builder.sandbox();
        if (sandbox == null) {
            throw new SiteException(Position.of("sheaf"), "the site cannot be read", "The terminal says why.");
        }
        return work.apply(sandbox);
    }

    @Override
    public synchronized BuildResult build() {
        return announce(attempt(builder::build));
    }

    @Override
    public synchronized BuildResult rebuild(Set<Path> changed) {
        // A build that came to no pages may have stopped before it looked at the changes that it was given.
        boolean upToDate = last != null && last.pages() > 0;
        return announce(attempt(upToDate ? () -> builder.rebuild(changed) : builder::build));
    }

    @Override
    public synchronized void catchUp() {
        if (!watched || builder.sandbox() == null) {
            build();
        }
    }

    /** Says whether a watcher now reports each change to the sources. */
    void setWatched(boolean watched) {
        this.watched = watched;
    }

    /** Whether the output has been deleted, as {@code git clean} would, since it was built. */
    synchronized boolean hasLostOutput() {
        return builder.isOutputCurrent() && !Files.isDirectory(builder.output());
    }

    @Override
    public synchronized void close() {
        log.end();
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
            return new BuildResult(false, 0, 0, 0, 0, 0, Map.of(), Set.of(), List.of(new Problem(fault, "")));
        }
    }

    /** A page's own warnings were shown when it was built. */
    private void warn(Problem warning) {
        if (last == null || !last.problems().contains(warning)) {
            listener.faulted(warning);
        }
    }

    private Reply fail(Problem fault) {
        listener.faulted(fault);
        return new Reply.Page(
                HttpStatus.INTERNAL_SERVER_ERROR_500,
                BundledFiles.text("fault.html").replace("${fault}", Html.escape(fault.format())));
    }

    private BuildResult announce(BuildResult result) {
        gate.update(builder.sandbox(), builder.isOutputCurrent());
        SiteRoutes routes = builder.routes();
        router = requireNonNullElse(routes == null ? null : routes.router(), router);
        List<String> errors = result.problems().stream()
                .filter(problem -> problem.diagnostic().isError())
                .map(Problem::format)
                .toList();
        boolean sameProblems = last != null && last.problems().equals(result.problems());
        last = result;
        if (log.add(basePath(), result.changed(), errors) || !sameProblems) {
            listener.built(result);
        }
        if (viewShown) {
            log.advance();
        }
        return result;
    }
}
