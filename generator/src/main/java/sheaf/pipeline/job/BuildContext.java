package sheaf.pipeline.job;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Supplier;
import sheaf.files.SourceFile;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.Sources;
import sheaf.pipeline.work.Workers;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Snapshot;
import sheaf.site.plan.Plan;
import sheaf.store.Store;

/**
 * What the producers of one build work with.
 *
 * @param files the source files, by path
 * @param store only for the thread that runs the build, and not for jobs
 */
public record BuildContext(
        SitePlan sitePlan,
        Map<String, SourceFile> files,
        Sources sources,
        Store store,
        OutputChanges changes,
        Problems problems,
        Supplier<SiteRenderer> renderer,
        Workers workers) {
    public Snapshot site() {
        return sitePlan.site();
    }

    public Plan plan() {
        return sitePlan.plan();
    }

    /** A source file that is known to exist. */
    public SourceFile file(String path) {
        return requireNonNull(files.get(path), path);
    }
}
