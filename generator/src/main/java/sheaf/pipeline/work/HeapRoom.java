package sheaf.pipeline.work;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import sheaf.files.SourceFile;
import sheaf.site.source.PageSources;

/** Lets only as many large pages be worked on at once as the heap has room for, however many cores there are. */
public final class HeapRoom {
    /** Smaller pages never wait. */
    private static final int LARGE_BYTES = 256 << 10;

    /** What a page may take while it is parsed or rendered, for each byte of its file. Dense markup comes near this. */
    private static final int HEAP_PER_BYTE = 256;

    private final int megabytes =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);
    private final Semaphore free = new Semaphore(megabytes, true);

    public static boolean isNeededBy(SourceFile file) {
        return file.size() >= LARGE_BYTES && PageSources.givesPages(file.path());
    }

    /** Runs a job on a file, if it has one, once there is room. A page that may need more than there is runs alone. */
    public void take(@Nullable SourceFile file, Runnable job) {
        if (file == null || !isNeededBy(file)) {
            job.run();
            return;
        }
        int share = (int) Math.min(megabytes, (file.size() * HEAP_PER_BYTE) >> 20);
        free.acquireUninterruptibly(share);
        try {
            job.run();
        } finally {
            free.release(share);
        }
    }
}
