package sheaf.pipeline.job;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import sheaf.pipeline.source.SitePlan;
import sheaf.render.fact.Fact;
import sheaf.render.fact.Input;
import sheaf.render.fact.Reads;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.render.fact.Trace;
import sheaf.store.OutputRecord;
import sheaf.store.Store;
import sheaf.store.sql.Unpacker;

/** Tells whether an output of the last build is up to date, by asking again the facts that a changed input could affect. */
final class Verifier {
    private static final String STRUCTURE = "structure";
    private static final String LINKS = "links";
    private static final String PLAN = "plan";

    private final SitePlan sitePlan;
    private final Store store;
    private final SharedTraces shared;
    private final Set<Long> changed;
    private final long[] sortedChanges;

    Verifier(SitePlan sitePlan, Store store, Set<Long> changedSources, SharedTraces shared) {
        this.sitePlan = sitePlan;
        this.store = store;
        this.shared = shared;
        changed = new HashSet<>(changedSources);
        if (store.state().number(STRUCTURE) != sitePlan.structure()) {
            changed.add(Input.CATALOG.id(""));
        }
        if (store.state().number(LINKS) != sitePlan.links()) {
            changed.add(Input.LINKS.id(""));
        }
        if (!hasSamePlan()) {
            changed.add(Input.PLAN.id(""));
        }
        sortedChanges = Trace.unboxed(new TreeSet<>(changed));
        shared.verify(sitePlan.site(), changed);
    }

    /** The first thing that an output read and that has changed since, if any has. Any thread may ask. */
    Optional<String> firstChange(OutputRecord record) {
        for (long part : record.parts()) {
            Optional<String> change = shared.whyStale(part);
            if (change.isPresent()) {
                return change;
            }
        }
        return hasChangedInput(record) ? firstOwnChange(record, sitePlan.site()) : Optional.empty();
    }

    /** The same among the facts that are stored with the output itself, which for a private page are all its facts. */
    Optional<String> firstOwnChange(OutputRecord record, Snapshot site) {
        Reads reads = Reads.unpack(new Unpacker(store.outputs().facts(record.path())));
        return Optional.ofNullable(reads.firstStale(site, changed)).map(Fact::describe);
    }

    /** Whether {@link #firstChange} could find anything. It asks no fact. */
    boolean isTouched(OutputRecord record) {
        for (long part : record.parts()) {
            if (shared.whyStale(part).isPresent()) {
                return true;
            }
        }
        return hasChangedInput(record);
    }

    /** Whether the last build made every output of this same plan. */
    boolean hasSamePlan() {
        return store.state().number(PLAN) == sitePlan.planned();
    }

    /** Notes, with the next commit, that the outputs agree with this plan. */
    void settle(boolean complete) {
        store.state().put(PLAN, complete ? sitePlan.planned() : 0);
        store.state().put(STRUCTURE, sitePlan.structure());
        store.state().put(LINKS, sitePlan.links());
    }

    private boolean hasChangedInput(OutputRecord record) {
        for (long input : record.inputs()) {
            if (Arrays.binarySearch(sortedChanges, input) >= 0) {
                return true;
            }
        }
        return false;
    }
}
