package sheaf.pipeline.job;

import org.jspecify.annotations.Nullable;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;

/** One output file, and how to make it. Any thread may call it. */
public interface Job {
    /**
     * The file that a job renders from templates, as reports name it.
     *
     * @param path gives the URL at which readers see it
     * @param source the file to name beside that URL in an error; may be empty
     * @param isHtml whether it counts among the pages that were rendered
     */
    record Rendering(String path, String source, boolean isHtml) {}

    /**
     * What a private page reads in place of the public site.
     *
     * @param traces never stored, so that no cache block that has seen a private page is offered to a public one
     */
    record PrivateView(Snapshot site, SharedTraces traces) {}

    /** Relative to the output folder. */
    String path();

    /** A digest of all that the bytes depend on, besides what {@link #make} reads through its recorder. */
    long recipe();

    /**
     * Makes the file. The facts, warnings and needs that it gives the recorder are kept with the file.
     *
     * @throws SiteException for a fault in the site, which is reported while the other jobs go on
     */
    Product make(Recorder recorder);

    /** What {@code sheaf why} says, given why the last build's file could not be kept. */
    default String reason(String cause) {
        return cause;
    }

    /** Whether the plan gave the job its path. Any other job is skipped if a planned file is in its way. */
    default boolean isPlanned() {
        return false;
    }

    /** Jobs of one group run in turn on one thread, and so can share work without locks. */
    default String group() {
        return path();
    }

    /** Null for a job that runs no template. */
    default @Nullable Rendering rendering() {
        return null;
    }

    /** Null for a job that reads the public site, or nothing. */
    default @Nullable PrivateView privateView() {
        return null;
    }
}
