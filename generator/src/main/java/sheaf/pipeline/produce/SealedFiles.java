package sheaf.pipeline.produce;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.Sources;
import sheaf.pipeline.work.Workers;
import sheaf.render.SiteRenderer;
import sheaf.site.catalog.Notebook;
import sheaf.site.seal.Key;
import sheaf.site.seal.KeySalt;
import sheaf.store.OutputRecord;
import sheaf.store.Store;
import sheaf.text.Digest;

/** Keeps the notebooks among the outputs: each one's encrypted files, and the scripts that open them. */
record SealedFiles(
        SitePlan sitePlan,
        Store store,
        Sources sources,
        OutputChanges changes,
        Verifier verifier,
        Problems problems,
        AtomicInteger rendered) {
    /** Resources under {@code sheaf/}. A notebook's titles are matched just as those of the search are. */
    private static final List<String> CODE = List.of(
            "notebook/attachments.js",
            "notebook/cipher.js",
            "notebook/filter.js",
            "notebook/style.css",
            "notebook/unlock.js",
            "search/marks.js",
            "search/words.js");

    void update(Keyring keyring, Map<String, SourceFile> files, Supplier<SiteRenderer> renderer, Workers workers) {
        List<Notebook> notebooks = sitePlan.site().catalog().notebooks();
        Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();
        workers.forEach(notebooks.size(), index -> {
            Notebook notebook = notebooks.get(index);
            KeySalt keySalt =
                    KeySalt.of(notebook.name(), sitePlan.site().settings().base());
            try {
                Key key = keyring.key(notebook, keySalt);
                jobs.addAll(new SealedNotebook(this, notebook, keySalt, key).jobs(files, renderer));
            } catch (SiteException e) {
                problems.found().add(e.diagnostic());
            }
        });
        workers.runAll(jobs.toArray(Runnable[]::new));
        for (String name : CODE) {
            byte[] code = resource(name);
            write(OutputRecord.untraced(Notebook.FOLDER + name, 0, Digest.of(code)), "it opens private pages", code);
        }
    }

    /** Keeps the last build's file if it has this recipe and is intact, and says whether it did. */
    boolean keep(String path, long recipe, Predicate<OutputRecord> holds) {
        OutputRecord record = changes.before().get(path);
        OutputRecord intact =
                record != null && record.recipe() == recipe && holds.test(record) ? changes.intact(record) : null;
        if (intact != null) {
            changes.keep(intact);
        }
        return intact != null;
    }

    void write(OutputRecord record, String reason, byte[] bytes) {
        if (sitePlan.plan().occupant(record.path()) == null) {
            changes.make(record, reason, new byte[0], stage -> stage.write(record.path(), bytes));
        } else {
            problems.found()
                    .add(Diagnostic.error(
                            Position.of(Layout.SETTINGS),
                            "a file of the site is in the way of /" + Notebook.FOLDER + ", which private pages need",
                            "Rename or remove it."));
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = requireNonNull(SealedFiles.class.getResourceAsStream("/sheaf/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
