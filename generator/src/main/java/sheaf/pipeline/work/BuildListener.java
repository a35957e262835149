package sheaf.pipeline.work;

/** Hears how a build is getting on, from any thread. */
public interface BuildListener {
    BuildListener SILENT = new BuildListener() {};

    /** Another build of the site is running, and this one will start when that ends. */
    default void waiting() {}

    default void progress(String stage, int done, int total) {}
}
