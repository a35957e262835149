package sheaf.pipeline.produce;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.work.Workers;
import sheaf.search.SearchIndex;
import sheaf.site.Urls;
import sheaf.site.plan.Plan;
import sheaf.store.OutputRecord;
import sheaf.store.State;
import sheaf.text.Digest;

/** Keeps the search index among the outputs. Its files are made together, from the pages and from those of the last build. */
final class SearchFiles implements SearchIndex.Previous {
    private static final String FOLDER = Urls.SEARCH.substring(1);
    private static final long RECIPE = Digest.of("search");
    private static final String CORPUS = "search corpus";
    private static final String STATE = "search state";

    private final State stored;
    private final OutputChanges changes;
    private byte[] state;
    private long corpusDigest;

    SearchFiles(State stored, OutputChanges changes) {
        this.stored = stored;
        this.changes = changes;
        state = stored.bytes(STATE);
    }

    void update(SitePlan sitePlan, Workers workers) {
        if (!sitePlan.site().settings().search()) {
            state = new byte[0];
            return;
        }
        Map<String, OutputRecord> old = new HashMap<>();
        boolean whole = state.length > 0 && collect(old, sitePlan.plan());
        var corpus = new SearchCorpus(sitePlan.site(), workers);
        corpusDigest = Digest.mix(
                corpus.digest() + sitePlan.planned(),
                sitePlan.site().settings().base().path());
        if (whole && corpusDigest == stored.number(CORPUS)) {
            old.values().forEach(changes::keep);
            return;
        }
        Set<String> made = ConcurrentHashMap.newKeySet();
        SearchIndex.Result result = SearchIndex.update(corpus, whole ? this : null, (name, bytes) -> {
            String path = FOLDER + name;
            made.add(name);
            if (sitePlan.plan().occupant(path) == null) {
                var record = OutputRecord.untraced(path, RECIPE, Digest.of(bytes));
                changes.make(
                        record, "the pages that it indexes changed", new byte[0], stage -> stage.write(path, bytes));
            }
        });
        boolean overridden = false;
        for (String name : result.paths()) {
            overridden |= sitePlan.plan().occupant(FOLDER + name) != null;
            OutputRecord kept = made.contains(name) ? null : old.get(FOLDER + name);
            if (kept != null) {
                changes.keep(kept);
            }
        }
        // An index that lacks a file, because the site has its own there, is no base for the next.
        state = overridden ? new byte[0] : result.state();
    }

    /** Notes, with the next commit, what the index now holds. */
    void settle() {
        stored.put(STATE, state);
        stored.put(CORPUS, corpusDigest);
    }

    @Override
    public byte[] state() {
        return state;
    }

    @Override
    public byte @Nullable [] read(String name) {
        return changes.read(FOLDER + name);
    }

    /** Gathers the last index's files, and says whether all are intact. */
    private boolean collect(Map<String, OutputRecord> old, Plan plan) {
        for (OutputRecord record : changes.before().values()) {
            if (record.recipe() == RECIPE) {
                OutputRecord intact = plan.occupant(record.path()) == null ? changes.intact(record) : null;
                if (intact == null) {
                    return false;
                }
                old.put(record.path(), intact);
            }
        }
        return !old.isEmpty();
    }
}
