package sheaf.pipeline.produce;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.PlainJob;
import sheaf.pipeline.job.Product;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.Snapshot;
import sheaf.site.Page;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.plan.Output;
import sheaf.site.seal.Key;
import sheaf.site.seal.KeySalt;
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

    private final BuildContext build;
    private final Notebook notebook;
    private final Job.PrivateView view;
    private final KeySalt keySalt;
    private final Key key;
    private final Snapshot site;
    private final Map<String, String> namesByUrl = new TreeMap<>();

    SealedNotebook(BuildContext build, Notebook notebook, Job.PrivateView view, KeySalt keySalt, Key key) {
        this.build = build;
        this.notebook = notebook;
        this.view = view;
        this.keySalt = keySalt;
        this.key = key;
        site = view.site();
    }

    List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        Map<String, Output> planned = build.plan().outputs();
        for (Output output : new TreeMap<>(planned).values()) {
            if (output instanceof Output.Rendered form
                    && form.form() == Output.Form.LOCKED
                    && notebook.name()
                            .equals(build.site()
                                    .catalog()
                                    .notebookOf(form.page().key()))) {
                String path = addToIndex(Urls.ofFile(form.path()));
                var page = new Output.Rendered(form.path(), Output.Form.PAGE, form.page(), form.number());
                jobs.add(new PageJob(path, page));
            }
        }
        Content content = notebook.catalog().content();
        for (String source : site.plan().attachments().encrypted(notebook, site.graph())) {
            String url = Urls.attachment(content.relative(source));
            if (!planned.containsKey(url.substring(1))) {
                String path = addToIndex(url);
                attachment(path, build.file(source)).ifPresent(jobs::add);
            }
        }
        jobs.add(index());
        return jobs;
    }

    /** Adds a URL to the index, and gives the path of its encrypted file. */
    private String addToIndex(String url) {
        String name = key.disguise(url) + ".bin";
        namesByUrl.put(site.settings().base().link(url), name);
        return keySalt.folder() + name;
    }

    /** Empty, after reporting an error, if the file is too large. */
    private Optional<Job> attachment(String path, SourceFile file) {
        if (file.size() > MAX_ATTACHMENT_MEGABYTES << 20) {
            build.problems()
                    .found()
                    .add(Diagnostic.error(
                            Position.of(file.path()),
                            "this file is larger than the limit of " + MAX_ATTACHMENT_MEGABYTES
                                    + " MB for a private attachment",
                            "Split it, or keep it elsewhere."));
            return Optional.empty();
        }
        long recipe = build.sources().digest(file.path());
        return Optional.of(new PlainJob(path, recipe, "it is the private file " + file.path(), () -> seal(file)));
    }

    private byte[] seal(SourceFile file) {
        try {
            return key.seal(file.allBytes());
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.path(), e));
        }
    }

    private Job index() {
        List<Object> pages = new ArrayList<>();
        for (Page page : notebook.sourcePages()) {
            List<String> tags =
                    site.catalog().terms(page).stream().map(Term::name).toList();
            pages.add(new TreeMap<>(
                    Map.of("title", page.title(), "url", site.settings().base().link(page.url()), "tags", tags)));
        }
        String index = Json.write(new TreeMap<>(Map.of("pages", pages, "files", namesByUrl)));
        // Its path does not depend on the key, so its recipe must.
        byte[] sealed = key.seal(index.getBytes(UTF_8));
        return new PlainJob(
                keySalt.folder() + INDEX, Digest.of(sealed), "it lists the files of a notebook", () -> sealed);
    }

    /** Renders a private page, and encrypts it. */
    private final class PageJob implements Job {
        private final String path;
        private final Output.Rendered page;

        PageJob(String path, Output.Rendered page) {
            this.path = path;
            this.page = page;
        }

        @Override
        public String path() {
            return path;
        }

        @Override
        public long recipe() {
            return page.recipe();
        }

        @Override
        public Product make(Recorder recorder) {
            return new Product.Bytes(
                    key.seal(build.renderer().get().render(page, recorder).getBytes(UTF_8)));
        }

        @Override
        public String reason(String cause) {
            return "it is the private page at " + Urls.ofFile(page.path());
        }

        @Override
        public Rendering rendering() {
            return new Rendering(page.path(), "", true);
        }

        @Override
        public PrivateView privateView() {
            return view;
        }
    }
}
