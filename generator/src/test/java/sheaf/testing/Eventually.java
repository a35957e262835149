package sheaf.testing;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another thread or process will bring about. */
public final class Eventually {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final int PAUSE_MILLIS = 20;

    private Eventually() {}

    /** Returns once the condition holds, and fails the test if it never does. */
    public static void holds(String description, Callable<Boolean> condition) {
        long start = System.nanoTime();
        try {
            while (!condition.call()) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new AssertionError("still not so after " + PATIENCE.toSeconds() + " s: " + description);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (Exception e) {
            throw new AssertionError("could not tell whether " + description, e);
        }
    }
}
