package sheaf.serve.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gathers the paths that a watcher reports into batches, one for each save or branch switch. */
final class PendingChanges {
    /** The steps of an ordinary save follow each other more closely than this. */
    private static final Duration SAVE_PAUSE = Duration.ofMillis(4);

    /** The pause allowed where more is likely to come. */
    private static final Duration LONG_PAUSE = Duration.ofMillis(150);

    /** A file that is written without end must not hold up the others. */
    private static final Duration LONGEST_BATCH = Duration.ofSeconds(2);

    /** More paths than this are a program's work, such as git's. */
    private static final int FEW_PATHS = 4;

    private final BlockingQueue<Path> reported = new LinkedBlockingQueue<>();

    void add(Path path) {
        reported.add(path);
    }

    /** The next batch, once it has settled. It is empty if nothing is reported in the time given. */
    Set<Path> take(Duration patience) throws InterruptedException {
        Set<Path> batch = new LinkedHashSet<>();
        Path next = poll(patience);
        long start = System.nanoTime();
        while (next != null) {
            batch.add(next);
            if (System.nanoTime() - start > LONGEST_BATCH.toNanos()) {
                break;
            }
            next = poll(SAVE_PAUSE);
            if (next == null && looksUnfinished(batch)) {
                next = poll(LONG_PAUSE);
            }
        }
        return batch;
    }

    private @Nullable Path poll(Duration patience) throws InterruptedException {
        return reported.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** An editor that keeps a backup moves the file away before it writes the new one; others empty it first. */
    static boolean looksUnfinished(Set<Path> batch) {
        return batch.size() > FEW_PATHS
                || batch.stream()
                        .anyMatch(path ->
                                !Files.isRegularFile(path) || path.toFile().length() == 0);
    }
}
