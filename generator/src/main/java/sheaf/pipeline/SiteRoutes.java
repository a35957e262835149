package sheaf.pipeline;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.files.SourceFile;
import sheaf.logic.route.Reply;
import sheaf.logic.route.Route;
import sheaf.logic.route.Router;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.SitePlan;
import sheaf.render.SiteRenderer;
import sheaf.render.context.Incoming;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.site.resource.SiteLogic;
import sheaf.store.Store;

/** The routes of a site as one build found it. One thread may use it at a time, and none once the next build begins. */
public final class SiteRoutes {
    private final SitePlan sitePlan;
    private final Store store;
    private final Supplier<SiteRenderer> renderer;
    private final Map<String, SourceFile> files;
    private final BuildOptions options;

    SiteRoutes(
            SitePlan sitePlan,
            Store store,
            Supplier<SiteRenderer> renderer,
            Map<String, SourceFile> files,
            BuildOptions options) {
        this.sitePlan = sitePlan;
        this.store = store;
        this.renderer = renderer;
        this.files = files;
        this.options = options;
    }

    /** Says which routes the output folder cannot serve. */
    static void announce(SitePlan sitePlan, Problems problems) {
        for (Route route : sitePlan.site().resources().logic().routes()) {
            problems.found()
                    .add(Diagnostic.notice(
                            route.position(),
                            "the route " + route.pattern() + " (" + String.join(", ", route.methods())
                                    + ") needs the server",
                            "It answers under sheaf serve. A static host has only the files that were built."));
        }
    }

    /** Null while the logic has a fault, which hides what routes it means to have. */
    public @Nullable Router router() {
        SiteLogic logic = sitePlan.site().resources().logic();
        return logic.faults().isEmpty() ? new Router(logic.routes()) : null;
    }

    /** Throws {@link SiteException} if the logic or a template fails. */
    public Reply answer(Incoming incoming, Consumer<Diagnostic> warnings) {
        Snapshot site = sitePlan.site().at(options.now());
        try {
            // Traces of its own keep what one visitor's cache blocks hold from every other visitor, and from the store.
            var recorder = new Recorder(site, new SharedTraces(store.traces()), incoming.author());
            Reply reply = renderer.get().answer(incoming, site, recorder);
            recorder.finish().warnings().forEach(warnings);
            return reply;
        } finally {
            store.stopReading();
        }
    }

    /** A fault that a request met, with its source line. */
    public Problem locate(Diagnostic fault) {
        var problems = new Problems();
        problems.found().add(fault);
        return problems.report(files).get(0);
    }
}
