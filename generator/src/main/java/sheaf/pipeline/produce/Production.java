package sheaf.pipeline.produce;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.JobRunner;
import sheaf.pipeline.job.Producer;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.work.BuildListener;
import sheaf.store.ShownSection;
import sheaf.store.Store;

/** The second half of one build: runs the producers of all outputs, and commits the result. */
public final class Production {
    private final BuildContext build;
    private final JobRunner runner;
    private final List<Producer> producers;

    public Production(BuildContext build, Supplier<Keyring> keyring, BuildListener listener) {
        this.build = build;
        runner = new JobRunner(build, listener);
        producers = List.of(
                new CopiedFiles(build),
                new RenderedFiles(build, runner),
                // After a small edit there is one page to render, and the other cores update the index meanwhile.
                new SearchFiles(build, runner),
                new SealedFiles(build, keyring),
                // These make the files that other outputs need, so they come last.
                new ResizedImages(build, runner),
                new ProgramFiles(runner));
    }

    /** How many HTML pages were rendered. It is zero if rendering was given up, since the count then varies by chance. */
    public int rendered() {
        return build.problems().failures().hasGivenUp() ? 0 : runner.rendered();
    }

    /** Stages all that has changed, and gathers the warnings of every output, made now or not. */
    public void make() {
        try (runner) {
            producers.forEach(runner::start);
        }
        Problems problems = build.problems();
        if (problems.failures().hasGivenUp()) {
            // Nothing will be written, and which outputs got made, each with its warnings, was a matter of chance.
            return;
        }
        Set<ShownSection> shown = new HashSet<>();
        build.changes().forEachAfter(record -> {
            problems.found().addAll(record.warnings());
            shown.addAll(record.shown());
        });
        if (!problems.hasErrors()) {
            problems.found().addAll(LostSections.warnings(build.site(), shown));
        }
    }

    /**
     * Writes the files and then their records, and gives the paths that changed. If the build is killed in between, the
     * next one makes some files again. In the other order it would take old files to be up to date.
     */
    public Set<String> commit(Lock outputLock) throws IOException {
        OutputChanges changes = build.changes();
        Set<String> changed;
        outputLock.lock();
        try {
            changed = changes.commitFiles();
        } finally {
            outputLock.unlock();
        }
        Store store = build.store();
        store.stopReading();
        runner.commit(changes.commitRecords(store.outputs(), build.workers()));
        producers.forEach(Producer::commit);
        if (!build.problems().hasErrors()) {
            build.sources().settle();
        }
        store.commit();
        return changed;
    }
}
