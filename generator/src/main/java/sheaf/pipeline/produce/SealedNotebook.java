package sheaf.pipeline.produce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.render.fact.Trace;
import sheaf.site.Page;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.plan.Output;
import sheaf.site.seal.Key;
import sheaf.site.seal.KeySalt;
import sheaf.store.OutputRecord;
import sheaf.text.Digest;
import sheaf.text.Json;

/**
 * The encrypted files of one notebook: its pages, its attachments, and an index that says which file is which. Their
 * names come from the key, so with another passphrase none of them is found again, and all are made anew.
 */
final class SealedNotebook {
    /** A browser must hold the whole of a file to check it, before it can show any of it. */
    private static final int MAX_ATTACHMENT_MEGABYTES = 64;

    private static final String INDEX = "index.bin";

    private final SealedFiles out;
    private final Notebook notebook;
    private final KeySalt keySalt;
    private final Key key;
    private final Snapshot site;

    /** Never saved, so no cache block that has seen a private page is offered to a public one. */
    private final SharedTraces traces;

    private final Map<String, String> namesByUrl = new TreeMap<>();

    SealedNotebook(SealedFiles out, Notebook notebook, KeySalt keySalt, Key key) {
        this.out = out;
        this.notebook = notebook;
        this.keySalt = keySalt;
        this.key = key;
        site = out.sitePlan().site().within(notebook);
        traces = new SharedTraces(out.store().traces());
    }

    /** Jobs that any threads may run, each of which keeps or makes one file. */
    List<Runnable> jobs(Map<String, SourceFile> files, Supplier<SiteRenderer> renderer) {
        List<Runnable> jobs = new ArrayList<>();
        Map<String, Output> planned = out.sitePlan().plan().outputs();
        for (Output output : new TreeMap<>(planned).values()) {
            if (output instanceof Output.Rendered form
                    && form.form() == Output.Form.LOCKED
                    && notebook.name()
                            .equals(out.sitePlan()
                                    .site()
                                    .catalog()
                                    .notebookOf(form.page().key()))) {
                String path = enter(Urls.ofFile(form.path()));
                var page = new Output.Rendered(form.path(), Output.Form.PAGE, form.page(), form.number());
                jobs.add(() -> page(path, page, renderer));
            }
        }
        Content content = notebook.catalog().content();
        for (String source : site.plan().attachments().encrypted(notebook, site.graph())) {
            String url = Urls.attachment(content.relative(source));
            if (!planned.containsKey(url.substring(1))) {
                String path = enter(url);
                jobs.add(() -> attachment(path, requireNonNull(files.get(source))));
            }
        }
        jobs.add(this::index);
        return jobs;
    }

    /** Gives the path of the file that stands for a URL. */
    private String enter(String url) {
        String name = key.disguise(url) + ".bin";
        namesByUrl.put(site.settings().base().link(url), name);
        return keySalt.folder() + name;
    }

    private void page(String path, Output.Rendered page, Supplier<SiteRenderer> renderer) {
        if (out.keep(path, page.recipe(), record -> out.verifier().holds(record, site))
                || !out.problems().failures().isWorthTrying(page.path())) {
            return;
        }
        var recorder = new Recorder(site, traces);
        try {
            byte[] sealed = key.seal(renderer.get().render(page, recorder).getBytes(UTF_8));
            Trace trace = traces.flatten(recorder.finish());
            out.changes()
                    .make(
                            trace.record(path, page.recipe(), Digest.of(sealed)),
                            "it is the private page at " + Urls.ofFile(page.path()),
                            trace.packReads(),
                            stage -> stage.write(path, sealed));
            out.rendered().incrementAndGet();
        } catch (SiteException e) {
            out.problems().failures().add(page.path(), "", e.diagnostic());
        }
    }

    private void attachment(String path, SourceFile file) {
        long recipe = out.sources().digest(file.path());
        if (file.size() > MAX_ATTACHMENT_MEGABYTES << 20) {
            out.problems()
                    .found()
                    .add(Diagnostic.error(
                            Position.of(file.path()),
                            "this file is larger than the limit of " + MAX_ATTACHMENT_MEGABYTES
                                    + " MB for a private attachment",
                            "Split it, or keep it elsewhere."));
        } else if (!out.keep(path, recipe, record -> true)) {
            try {
                write(path, recipe, "it is the private file " + file.path(), Files.readAllBytes(file.location()));
            } catch (IOException e) {
                out.problems().found().add(FileFaults.cannotRead(file.path(), e));
            }
        }
    }

    private void index() {
        List<Object> pages = new ArrayList<>();
        for (Page page : notebook.sourcePages()) {
            List<String> tags =
                    site.catalog().terms(page).stream().map(Term::name).toList();
            pages.add(new TreeMap<>(
                    Map.of("title", page.title(), "url", site.settings().base().link(page.url()), "tags", tags)));
        }
        String index = Json.write(new TreeMap<>(Map.of("pages", pages, "files", namesByUrl)));
        write(keySalt.folder() + INDEX, 0, "it lists the files of a notebook", index.getBytes(UTF_8));
    }

    private void write(String path, long recipe, String reason, byte[] clear) {
        byte[] sealed = key.seal(clear);
        out.write(OutputRecord.untraced(path, recipe, Digest.of(sealed)), reason, sealed);
    }
}
