package sheaf.publish.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works on several files at once, since a server takes far longer to answer than to act. */
final class Overlapped {
    private static final int THREADS = 8;

    /** What is done with each item. */
    interface Job<T> {
        void run(T item) throws IOException;
    }

    private Overlapped() {}

    /** After a failure no further item is begun, and those in hand are finished before it is thrown. */
    static <T> void forEach(Collection<T> items, Job<T> job) throws IOException {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
        Callable<Boolean> worker = () -> {
            try {
                for (T item = waiting.poll(); item != null; item = waiting.poll()) {
                    job.run(item);
                }
                return true;
            } finally {
                waiting.clear();
            }
        };
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(Math.min(THREADS, items.size()), worker))) {
                done.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw (IOException) requireNonNull(e.getCause());
        } finally {
            pool.shutdown();
        }
    }
}
