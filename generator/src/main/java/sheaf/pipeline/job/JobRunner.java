package sheaf.pipeline.job;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.report.RenderFailures;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.HeapRoom;
import sheaf.pipeline.work.Workers;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Trace;
import sheaf.site.plan.Output;
import sheaf.store.Need;
import sheaf.store.OutputRecord;

/** For each job of one build, keeps the last build's file if it is up to date, and else makes it. */
public final class JobRunner implements AutoCloseable {
    /** A job whose file must be made, and why the last build's cannot be kept. */
    private record Due(Job job, String cause) {}

    private final BuildContext build;
    private final BuildListener listener;
    private final OutputChanges changes;
    private final SharedTraces shared;
    private final Verifier verifier;
    private final boolean hasSameFiles;
    private final HeapRoom room = new HeapRoom();
    private final Deque<Workers.Running> running = new ArrayDeque<>();
    private final AtomicInteger rendered = new AtomicInteger();

    /** By kind. Null until a producer first asks for them. */
    private volatile @Nullable Map<String, Set<Need>> needs;

    /** Drops each file of the last build that is not in the plan. It stays only if a job lists it. */
    public JobRunner(BuildContext build, BuildListener listener) {
        this.build = build;
        this.listener = listener;
        changes = build.changes();
        shared = new SharedTraces(build.store().traces());
        verifier = new Verifier(build.sitePlan(), build.store(), build.sources().pending(), shared);
        hasSameFiles = changes.isTrusting() && verifier.hasSamePlan();
        Map<String, Output> planned = build.plan().outputs();
        for (String path : changes.before().keySet()) {
            if (!planned.containsKey(path)) {
                changes.drop(path);
            }
        }
    }

    /** Keeps the producer's files that are up to date, and starts to make the others without waiting for them. */
    public void start(Producer producer) {
        List<? extends Job> jobs = producer.jobs();
        @Nullable Due[] due = new Due[jobs.size()];
        build.workers().forEach(due.length, index -> due[index] = keepOrSchedule(jobs.get(index)));
        // In order of path, few pages are tried in vain if rendering has to be given up.
        Map<String, List<Due>> groups = new TreeMap<>();
        for (Due each : due) {
            if (each != null) {
                groups.computeIfAbsent(each.job.group(), unused -> new ArrayList<>(1))
                        .add(each);
            }
        }
        if (!groups.isEmpty()) {
            running.add(build.workers()
                    .start(
                            List.copyOf(groups.values()),
                            producer.activity(),
                            listener,
                            group -> group.forEach(this::make)));
        }
    }

    /** Keeps or makes one file on the calling thread, for a producer that has too many bytes to hold them all. */
    public void runNow(Job job) {
        Due due = keepOrSchedule(job);
        if (due != null) {
            make(due);
        }
    }

    /** Whether a job's file would be kept. Any thread may ask. */
    public boolean isUpToDate(Job job) {
        OutputRecord record = changes.before().get(job.path());
        return record != null
                && !isDisplaced(job)
                && firstChange(job, record).isEmpty()
                && changes.intact(record) != null;
    }

    /**
     * Whether a planned page is sure to be kept, so that it needs no job. That is so in a preview if the plan is the same
     * and no input that the page read has changed.
     */
    public boolean isUntouched(String path) {
        OutputRecord record = hasSameFiles ? changes.before().get(path) : null;
        return record != null && !verifier.isTouched(record);
    }

    /**
     * The needs of one kind among all outputs, whether kept or made. It first waits for the jobs that have been started,
     * and jobs that start later may record no need.
     */
    public Set<Need> needs(String kind) {
        Map<String, Set<Need>> byKind = needs;
        if (byKind == null) {
            awaitJobs();
            byKind = build.problems().failures().hasGivenUp() ? Map.of() : gatherNeeds();
            needs = byKind;
        }
        return byKind.getOrDefault(kind, Set.of());
    }

    /** How many HTML pages were rendered. */
    public int rendered() {
        return rendered.get();
    }

    /** Stores the traces that the given outputs share, and the digests that the next build compares with its own. */
    public void commit(Collection<OutputRecord> outputs) {
        Set<Long> used = new HashSet<>();
        for (OutputRecord record : outputs) {
            for (long part : record.parts()) {
                used.add(part);
            }
        }
        shared.save(used);
        verifier.settle(!build.problems().hasErrors());
    }

    /** Waits for all jobs to end. */
    @Override
    public void close() {
        awaitJobs();
    }

    /** Waits for every producer's jobs, even if one of them has thrown. */
    private void awaitJobs() {
        Workers.Running first = running.poll();
        if (first != null) {
            try (first) {
                awaitJobs();
            }
        }
    }

    private Map<String, Set<Need>> gatherNeeds() {
        Map<String, Set<Need>> byKind = new HashMap<>();
        changes.forEachAfter(record -> {
            for (Need need : record.needs()) {
                byKind.computeIfAbsent(need.kind(), unused -> new HashSet<>()).add(need);
            }
        });
        return byKind;
    }

    private boolean isDisplaced(Job job) {
        return !job.isPlanned() && build.plan().occupant(job.path()) != null;
    }

    /** Null if there is nothing to make. */
    private @Nullable Due keepOrSchedule(Job job) {
        if (isDisplaced(job)) {
            return null;
        }
        OutputRecord record = changes.before().get(job.path());
        if (record == null) {
            return new Due(job, "no earlier build had made it");
        }
        Optional<String> change = firstChange(job, record);
        OutputRecord intact = change.isEmpty() ? changes.intact(record) : null;
        if (intact != null) {
            changes.keep(intact);
            return null;
        }
        // If the job fails, the old file must not stay.
        changes.drop(job.path());
        return new Due(job, change.orElse("its file in the output folder was missing or changed"));
    }

    private Optional<String> firstChange(Job job, OutputRecord record) {
        if (record.recipe() != job.recipe()) {
            return Optional.of("it has another source now");
        }
        Job.PrivateView view = job.privateView();
        Optional<String> fact =
                view == null ? verifier.firstChange(record) : verifier.firstOwnChange(record, view.site());
        return fact.map(description -> description + " changed");
    }

    private void make(Due due) {
        Job.Rendering rendering = due.job.rendering();
        RenderFailures failures = build.problems().failures();
        try {
            if (rendering == null) {
                recordAndStage(due);
            } else if (failures.isWorthTrying(rendering.path())) {
                room.take(build.files().get(rendering.source()), () -> recordAndStage(due));
                rendered.addAndGet(rendering.isHtml() ? 1 : 0);
            }
        } catch (SiteException e) {
            if (rendering == null) {
                build.problems().found().add(e.diagnostic());
            } else {
                failures.add(rendering.path(), rendering.source(), e.diagnostic());
            }
        }
    }

    private void recordAndStage(Due due) {
        Job job = due.job;
        Job.PrivateView view = job.privateView();
        Recorder recorder =
                view == null ? new Recorder(build.site(), shared) : new Recorder(view.site(), view.traces());
        Product product = job.make(recorder);
        Trace trace = view == null ? recorder.finish() : view.traces().flatten(recorder.finish());
        if (needs != null && !trace.needs().isEmpty()) {
            throw new IllegalStateException(job.path() + " needs other files, so its producer must come earlier");
        }
        OutputRecord record = trace.record(job.path(), job.recipe(), product.digest());
        String reason = job.reason(due.cause);
        if (product instanceof Product.CopyOf copy) {
            try (InputStream in = copy.file().open()) {
                changes.make(record, reason, trace.packReads(), stage -> stage.copy(job.path(), in));
            } catch (IOException e) {
                throw new SiteException(FileFaults.cannotRead(copy.file().path(), e));
            }
        } else if (product instanceof Product.Bytes made) {
            changes.make(record, reason, trace.packReads(), stage -> stage.write(job.path(), made.bytes()));
        }
    }
}
