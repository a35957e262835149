package sheaf.serve.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Builds a site again, on a thread of its own, whenever its sources change. */
public final class Rebuilder implements AutoCloseable {
    /** How often to look for what no watcher reports. */
    private static final Duration SCAN_PERIOD = Duration.ofSeconds(1);

    private final LiveSite site;
    private final PreviewListener listener;
    private final PendingChanges pending = new PendingChanges();
    private final Thread thread = new Thread(this::run, "sheaf-rebuilder");
    private @Nullable SourceWatcher watcher;
    private boolean warned;
    private volatile boolean closed;

    public Rebuilder(LiveSite site, PreviewListener listener) {
        this.site = site;
        this.listener = listener;
    }

    /** Makes the first build, and follows every change since that began. */
    public void start() {
        watchAndBuild();
        thread.start();
    }

    /** Waits for a build in hand to end. An interrupt would close its files under it. */
    @Override
    public void close() {
        closed = true;
        site.roots().forEach(pending::add);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        stopWatching();
    }

    private void run() {
        try {
            while (!closed) {
                follow(pending.take(SCAN_PERIOD));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Set<Path> changed) {
        if (closed) {
            return;
        }
        if (watcher == null || !watcher.covers(site.roots())) {
            watchAndBuild();
        } else if (!changed.isEmpty()) {
            site.rebuild(changed);
        } else if (site.hasLostOutput()) {
            site.build();
        }
    }

    /** Watching begins before the scan, so that no change falls between the two. */
    private void watchAndBuild() {
        stopWatching();
        try {
            watcher = new SourceWatcher(site.roots(), site::isSource, pending::add);
        } catch (IOException e) {
            if (!warned) {
                listener.trouble(Diagnostic.warning(
                        Position.of("sheaf"),
                        "cannot watch for changes, so the site is scanned every second: " + e.getMessage(),
                        "On Linux, raise fs.inotify.max_user_watches and max_user_instances with sysctl."));
            }
            warned = true;
        }
        site.build();
        site.setWatched(watcher != null);
    }

    private void stopWatching() {
        site.setWatched(false);
        if (watcher != null) {
            watcher.close();
            watcher = null;
        }
    }
}
