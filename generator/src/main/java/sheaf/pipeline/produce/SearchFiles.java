package sheaf.pipeline.produce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.JobRunner;
import sheaf.pipeline.job.PlainJob;
import sheaf.pipeline.job.Producer;
import sheaf.search.SearchIndex;
import sheaf.site.Urls;
import sheaf.store.OutputRecord;
import sheaf.store.State;
import sheaf.text.Digest;

/** The files of the search index. They are computed together, from the pages and from the last build's index. */
final class SearchFiles implements Producer, SearchIndex.Previous {
    private static final String FOLDER = Urls.SEARCH.substring(1);
    private static final long RECIPE_SALT = Digest.of("search");
    private static final String REASON = "the pages that it indexes changed";
    private static final String CORPUS = "search corpus";
    private static final String STATE = "search state";

    private final BuildContext build;
    private final JobRunner runner;
    private final State stored;
    private byte[] state;
    private long corpusDigest;

    SearchFiles(BuildContext build, JobRunner runner) {
        this.build = build;
        this.runner = runner;
        stored = build.store().state();
        state = stored.bytes(STATE);
    }

    /** Lists only the files that stay. Those that change go to the runner as they are computed, to save memory. */
    @Override
    public List<Job> jobs() {
        if (!build.site().settings().search()) {
            state = new byte[0];
            return List.of();
        }
        Map<String, Job> last = state.length > 0 ? lastIndex() : Map.of();
        var corpus = new SearchCorpus(build.site(), build.workers());
        corpusDigest = Digest.mix(
                corpus.digest() + build.sitePlan().planned(),
                build.site().settings().base().path());
        if (!last.isEmpty() && corpusDigest == stored.number(CORPUS)) {
            return List.copyOf(last.values());
        }
        Set<String> computed = ConcurrentHashMap.newKeySet();
        SearchIndex.Result result = SearchIndex.update(corpus, last.isEmpty() ? null : this, (name, bytes) -> {
            computed.add(name);
            runner.runNow(new PlainJob(FOLDER + name, recipe(Digest.of(bytes)), REASON, () -> bytes));
        });
        List<Job> staying = new ArrayList<>();
        boolean displaced = false;
        for (String name : result.paths()) {
            displaced |= build.plan().occupant(FOLDER + name) != null;
            Job job = last.get(FOLDER + name);
            if (job != null && !computed.contains(name)) {
                staying.add(job);
            }
        }
        // If the site has a file of its own in place of one of the index's, the next build must compute all of them.
        state = displaced ? new byte[0] : result.state();
        return staying;
    }

    @Override
    public void commit() {
        stored.put(STATE, state);
        stored.put(CORPUS, corpusDigest);
    }

    @Override
    public byte[] state() {
        return state;
    }

    @Override
    public byte @Nullable [] read(String name) {
        return build.changes().read(FOLDER + name);
    }

    /** By path, a job that keeps each file of the last build's index. Empty unless all of them are up to date. */
    private Map<String, Job> lastIndex() {
        Map<String, Job> jobs = new HashMap<>();
        for (OutputRecord record : build.changes().before().values()) {
            if (record.recipe() == recipe(record.digest())) {
                var job = new PlainJob(record.path(), record.recipe(), REASON, () -> {
                    throw changedMeanwhile(record.path());
                });
                if (!runner.isUpToDate(job)) {
                    return Map.of();
                }
                jobs.put(record.path(), job);
            }
        }
        return jobs;
    }

    /** Depends on the bytes alone, and differs from the recipe that any other kind of file with those bytes has. */
    private static long recipe(long digest) {
        return Digest.mix(RECIPE_SALT, digest);
    }

    /** One file cannot be computed alone, so this makes the next build compute all of them. */
    private SiteException changedMeanwhile(String path) {
        state = new byte[0];
        return new SiteException(
                Position.of(path), "this file of the search index changed during the build", "Build again.");
    }
}
