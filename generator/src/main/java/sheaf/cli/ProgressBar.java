package sheaf.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One line that is drawn over and over. It waits before it first shows, so that a quick build prints none. */
final class ProgressBar {
    private static final long DELAY = Duration.ofMillis(700).toNanos();
    private static final long INTERVAL = Duration.ofMillis(80).toNanos();
    private static final int WIDTH = 30;
    private static final String ERASE = "\r\u001b[K";

    private final PrintWriter out;
    private final LongSupplier nanos;
    private long due;
    private boolean started;
    private boolean drawn;

    ProgressBar(PrintWriter out, LongSupplier nanos) {
        this.out = out;
        this.nanos = nanos;
    }

    synchronized void show(String stage, int done, int total) {
        long now = nanos.getAsLong();
        if (!started) {
            started = true;
            due = now + DELAY;
        } else if (now - due >= 0) {
            due = now + INTERVAL;
            drawn = true;
            int filled = (int) ((long) WIDTH * done / total);
            out.print(
                    ERASE + stage + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total);
            out.flush();
        }
    }

    /** Erases the line. The next build waits again before it shows one. */
    synchronized void clear() {
        if (drawn) {
            out.print(ERASE);
        }
        drawn = false;
        started = false;
    }
}
