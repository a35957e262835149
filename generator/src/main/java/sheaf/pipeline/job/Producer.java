package sheaf.pipeline.job;

import java.util.List;

/** Lists the files of one kind that a site has. Each build makes its own producers, and asks them in turn. */
public interface Producer {
    /**
     * One job for each file. A file of the last build that is not in the plan, and that no producer lists, is removed.
     * The jobs of earlier producers may still be running.
     */
    List<? extends Job> jobs();

    /** What the progress line says while the jobs run. */
    default String activity() {
        return "Rendering";
    }

    /** Stores what the next build's producer must know. It is called only if this build's files are written. */
    default void commit() {}
}
