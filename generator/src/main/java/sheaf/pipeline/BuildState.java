package sheaf.pipeline;

import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.files.Layout;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.HoldNotices;
import sheaf.pipeline.source.ScannedFiles;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.Sources;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.Workers;
import sheaf.render.fact.Input;
import sheaf.scan.Scanner;
import sheaf.site.content.Content;
import sheaf.site.resource.Resources;
import sheaf.site.settings.Settings;
import sheaf.site.settings.SettingsReader;
import sheaf.store.OutputRecord;
import sheaf.store.Store;
import sheaf.store.document.StoredDocument;
import sheaf.store.sql.StoreException;

/** An open store, and what has been read from it. A builder keeps this between builds, and drops it after any fault. */
public final class BuildState implements AutoCloseable {
    private final Store store;
    private final Sources sources;
    private final Map<String, OutputRecord> outputs;
    private @Nullable SitePlan sitePlan;
    private int parsed;

    BuildState(Store store) {
        this.store = store;
        try {
            sources = new Sources(store);
            outputs = store.outputs().all();
        } catch (StoreException e) {
            store.close();
            throw e;
        }
    }

    public Store store() {
        return store;
    }

    public Sources sources() {
        return sources;
    }

    /** By path. Whoever changes the store's table changes this too. */
    public Map<String, OutputRecord> outputs() {
        return outputs;
    }

    /** How many files the last call of {@link #plan} parsed. */
    public int parsed() {
        return parsed;
    }

    /** Reads the settings, parses what has changed, and plans the site. */
    SitePlan plan(Scanner scan, BuildOptions options, Workers workers, BuildListener listener, Problems problems) {
        Instant now = options.now();
        Collection<Diagnostic> found = problems.found();
        found.addAll(scan.problems());
        problems.locateWith(sources.documents()::locate);
        Settings settings = options.apply(SettingsReader.read(scan.files().get(Layout.SETTINGS), found));
        parsed = sources.update(scan, settings, workers, listener, found);
        var files = new ScannedFiles(scan.layout(), scan.files(), sources, scan);
        Content content = Content.of(files, settings, options.has(BuildOptions.Flag.DRAFTS), now);
        var resources = new Resources(settings, scan.files(), sources::digest, found);
        resources.check(path -> sources.pending().contains(Input.SOURCE.id(path)), found);
        SitePlan current = SitePlan.of(settings, content, files, resources, now, sitePlan);
        sitePlan = current;
        current.catalogs().all().forEach(catalog -> found.addAll(catalog.problems()));
        found.addAll(current.plan().problems());
        found.addAll(current.plan().notices());
        reportDocuments(content, problems);
        found.addAll(HoldNotices.of(current));
        found.addAll(current.site().comments().orphans(current.site().catalog()));
        return current;
    }

    @Override
    public void close() {
        store.close();
    }

    /** A draft's warnings wait until it is published. */
    private void reportDocuments(Content content, Problems problems) {
        content.published().forEach(document -> problems.found().addAll(document.diagnostics()));
        for (Content notebook : content.notebooks().values()) {
            notebook.published().forEach(document -> problems.found().addAll(document.diagnostics()));
        }
        for (StoredDocument document : sources.documents().all()) {
            if (document.isBroken()) {
                problems.found().addAll(document.diagnostics());
            }
        }
    }
}
