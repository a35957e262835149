package sheaf.serve.handler;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.IteratingCallback;
import sheaf.serve.http.Exchange;
import sheaf.serve.live.BuildLog;

/**
 * Sends one browser the number of the latest build, as server-sent events. Only the latest matters, so a slow browser
 * needs no queue.
 */
final class BuildStream extends IteratingCallback {
    /** Repeating the number keeps the connection from timing out, and shows when the browser has gone. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private final Exchange exchange;
    private final BuildLog log;
    private final AtomicBoolean due = new AtomicBoolean();
    private final Runnable announce = this::announce;

    BuildStream(Exchange exchange, BuildLog log) {
        this.exchange = exchange;
        this.log = log;
    }

    void start() {
        exchange.response()
                .getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "text/event-stream")
                .put(HttpHeader.CACHE_CONTROL, "no-store");
        log.addListener(announce);
        exchange.request().addFailureListener(this::abort);
        beat();
    }

    private void beat() {
        if (!isFailed() && !isSucceeded()) {
            announce();
            exchange.request().getComponents().getScheduler().schedule(this::beat, HEARTBEAT);
        }
    }

    private void announce() {
        due.set(true);
        iterate();
    }

    @Override
    protected Action process() {
        if (log.hasEnded()) {
            return Action.SUCCEEDED;
        }
        if (!due.getAndSet(false)) {
            return Action.IDLE;
        }
        Content.Sink.write(exchange.response(), false, "data: " + log.state().build() + "\n\n", this);
        return Action.SCHEDULED;
    }

    /** The browser connects again, and so finds the site that has taken this one's place. */
    @Override
    protected void onCompleteSuccess() {
        log.removeListener(announce);
        exchange.callback().succeeded();
    }

    @Override
    protected void onCompleteFailure(Throwable cause) {
        log.removeListener(announce);
        exchange.callback().failed(cause);
    }
}
