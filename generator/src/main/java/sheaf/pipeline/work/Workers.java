package sheaf.pipeline.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The threads that builders parse and render on, one for each core as far as the heap allows. Builders may share them, so
 * no job may wait for another.
 */
public final class Workers implements AutoCloseable {
    /** Room for the deepest nesting that the limits of markup and templates allow. */
    private static final long STACK_BYTES = 16 << 20;

    /** What a template may take before a limit stops it. An endless one takes that on every thread at once. */
    private static final long HEAP_BYTES = 200 << 20;

    private final int count = (int) Math.min(
            Runtime.getRuntime().availableProcessors(),
            Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_BYTES));
    private final ExecutorService pool = Executors.newFixedThreadPool(count, work -> {
        var thread = new Thread(null, work, "sheaf-worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    /** Work that is under way. Closing it waits for its end, and throws whatever it threw. */
    public interface Running extends AutoCloseable {
        @Override
        void close();
    }

    /** Calls the job with each number below the size. If one call throws, the rest are dropped and this throws the same. */
    public void forEach(int size, IntConsumer job) {
        start(size, job).close();
    }

    /** The same, without waiting. */
    public Running start(int size, IntConsumer job) {
        var next = new AtomicInteger();
        List<CompletableFuture<?>> running = new ArrayList<>();
        for (int i = 0; i < Math.min(count, size); i++) {
            running.add(CompletableFuture.runAsync(
                    () -> {
                        try {
                            for (int index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
                                job.accept(index);
                            }
                        } finally {
                            next.set(size);
                        }
                    },
                    pool));
        }
        return () -> await(CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)));
    }

    /** The same for the items of a list, with word of how far it has come. */
    public <T> Running start(List<T> items, String stage, BuildListener listener, Consumer<T> job) {
        var done = new AtomicInteger();
        return start(items.size(), index -> {
            job.accept(items.get(index));
            listener.progress(stage, done.incrementAndGet(), items.size());
        });
    }

    /** Runs jobs side by side. */
    public void runAll(Runnable... jobs) {
        forEach(jobs.length, index -> jobs[index].run());
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private static void await(CompletableFuture<?> work) {
        try {
            work.join();
        } catch (java.util.concurrent.CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
