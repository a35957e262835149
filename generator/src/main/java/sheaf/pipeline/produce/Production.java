package sheaf.pipeline.produce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.Sources;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.HeapRoom;
import sheaf.pipeline.work.Workers;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Trace;
import sheaf.site.plan.Output;
import sheaf.store.OutputRecord;
import sheaf.store.Store;
import sheaf.text.Digest;

/** The second half of one build: finds the outputs that no longer hold, makes them, and commits the result. */
public final class Production {
    private static final byte[] NO_FACTS = {};

    private record Job(Output output, String reason) {}

    private final SitePlan sitePlan;
    private final Store store;
    private final Sources sources;
    private final OutputChanges changes;
    private final Problems problems;
    private final SharedTraces shared;
    private final Verifier verifier;
    private final SearchFiles search;
    private final Set<Long> usedTraces = new HashSet<>();
    private final AtomicInteger rendered = new AtomicInteger();

    public Production(SitePlan sitePlan, Store store, Sources sources, OutputChanges changes, Problems problems) {
        this.sitePlan = sitePlan;
        this.store = store;
        this.sources = sources;
        this.changes = changes;
        this.problems = problems;
        shared = new SharedTraces(store.traces());
        verifier = new Verifier(sitePlan, store, sources.pending(), shared);
        search = new SearchFiles(store.state(), changes);
    }

    /** How many HTML pages were rendered. */
    public int rendered() {
        return rendered.get();
    }

    /** Stages all that has changed, and gathers the warnings of every output, made now or not. */
    public void make(
            Map<String, SourceFile> files,
            Supplier<SiteRenderer> renderer,
            Supplier<Keyring> keyring,
            Workers workers,
            BuildListener listener) {
        List<Output> outputs = doubtful();
        @Nullable Job[] jobs = new Job[outputs.size()];
        workers.forEach(jobs.length, index -> jobs[index] = keepOrSchedule(outputs.get(index)));
        List<Job> due = new ArrayList<>(Arrays.asList(jobs));
        due.removeIf(Objects::isNull);
        // In this order, few pages are tried in vain if rendering has to be given up.
        due.sort(Comparator.comparing(job -> job.output.path()));
        due.stream()
                .map(job -> job.output.path())
                .filter(changes.before()::containsKey)
                .forEach(changes::drop);
        var room = new HeapRoom();
        Workers.Running rendering = workers.start(due, "Rendering", listener, job -> {
            if (job.output instanceof Output.Copy copy) {
                copy(copy, requireNonNull(files.get(copy.source())), job.reason);
            } else if (problems.failures().isWorthTrying(job.output.path())) {
                var output = (Output.Rendered) job.output;
                String origin = output.page().origin();
                room.take(origin == null ? null : files.get(origin), () -> render(output, renderer.get(), job.reason));
            }
        });
        // After a small edit there is one page to render, and the other cores can update the index meanwhile.
        try (rendering) {
            search.update(sitePlan, workers);
        }
        if (!sitePlan.site().catalog().notebooks().isEmpty()) {
            new SealedFiles(sitePlan, store, sources, changes, verifier, problems, rendered)
                    .update(keyring.get(), files, renderer, workers);
        }
        if (problems.failures().hasGivenUp()) {
            // Nothing will be written, and which outputs got made, each with its warnings, was a matter of chance.
            rendered.set(0);
            return;
        }
        List<OutputRecord> records = changes.after();
        List<OutputRecord> showing = ResizedImages.showingAny(records);
        if (!showing.isEmpty()) {
            new ResizedImages(sitePlan, sources, changes).update(showing, workers, listener);
            records = changes.after();
        }
        for (OutputRecord record : records) {
            problems.found().addAll(record.warnings());
            for (long part : record.parts()) {
                usedTraces.add(part);
            }
        }
        if (!problems.hasErrors()) {
            problems.found().addAll(LostSections.among(sitePlan.site(), records));
        }
    }

    /** Files go first: a record that is behind its file costs a render, while one that is ahead would be believed. */
    public Set<String> commit(Workers workers, Lock outputLock) throws IOException {
        Set<String> changed;
        outputLock.lock();
        try {
            changed = changes.commitFiles();
        } finally {
            outputLock.unlock();
        }
        store.stopReading();
        changes.commitRecords(store.outputs(), workers);
        shared.save(usedTraces);
        search.settle();
        verifier.settle(!problems.hasErrors());
        if (!problems.hasErrors()) {
            sources.settle();
        }
        store.commit();
        return changed;
    }

    /**
     * The outputs to look at, once those that the plan no longer has are dropped. Where the plan and the output folder
     * are known to be as they were, a page that no changed input touches needs no look.
     */
    private List<Output> doubtful() {
        Map<String, Output> planned = sitePlan.plan().outputs();
        if (!changes.isTrusting() || !verifier.hasSamePlan()) {
            changes.before().keySet().stream()
                    .filter(path -> !planned.containsKey(path))
                    .forEach(changes::drop);
            return List.copyOf(planned.values());
        }
        List<Output> doubtful = new ArrayList<>();
        for (OutputRecord record : changes.before().values()) {
            if (record.parts().length == 0 || verifier.isTouched(record)) {
                Output output = planned.get(record.path());
                if (output == null) {
                    changes.drop(record.path());
                } else {
                    doubtful.add(output);
                }
            }
        }
        return doubtful;
    }

    private @Nullable Job keepOrSchedule(Output output) {
        OutputRecord record = changes.before().get(output.path());
        if (record == null) {
            return new Job(output, "no earlier build had made it");
        }
        if (record.recipe() != recipe(output)) {
            return new Job(output, "it has another source now");
        }
        Optional<String> change = verifier.firstChange(record);
        if (change.isPresent()) {
            return new Job(output, change.get() + " changed");
        }
        OutputRecord intact = changes.intact(record);
        if (intact == null) {
            return new Job(output, "its file in the output folder was missing or changed");
        }
        changes.keep(intact);
        return null;
    }

    private long recipe(Output output) {
        return output instanceof Output.Copy copy ? sources.digest(copy.source()) : ((Output.Rendered) output).recipe();
    }

    private void copy(Output.Copy output, SourceFile source, String reason) {
        long digest = recipe(output);
        try (InputStream in = Files.newInputStream(source.location())) {
            var record = OutputRecord.untraced(output.path(), digest, digest);
            changes.make(
                    record,
                    reason + "; it is a copy of " + source.path(),
                    NO_FACTS,
                    stage -> stage.copy(output.path(), in));
        } catch (IOException e) {
            problems.found().add(FileFaults.cannotRead(source.path(), e));
        }
    }

    private void render(Output.Rendered output, SiteRenderer renderer, String reason) {
        var recorder = new Recorder(sitePlan.site(), shared);
        try {
            byte[] bytes = renderer.render(output, recorder).getBytes(UTF_8);
            Trace trace = recorder.finish();
            OutputRecord record = trace.record(output.path(), output.recipe(), Digest.of(bytes));
            changes.make(record, reason, trace.packReads(), stage -> stage.write(output.path(), bytes));
            rendered.addAndGet(output.form().isHtml() ? 1 : 0);
        } catch (SiteException e) {
            boolean own = !output.page().isGenerated() && output.form() == Output.Form.PAGE;
            problems.failures().add(output.path(), own ? output.page().key() : "", e.diagnostic());
        }
    }
}
