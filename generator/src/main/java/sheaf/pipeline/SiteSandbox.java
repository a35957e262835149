package sheaf.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.markup.parser.DocumentParser;
import sheaf.pipeline.source.EditedFiles;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.TypesetFormulas;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Author;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Catalogs;
import sheaf.site.content.Content;
import sheaf.site.content.SiteFiles;
import sheaf.site.link.LinkResolver;
import sheaf.site.plan.Audiences;
import sheaf.site.plan.Output;
import sheaf.site.resource.Resources;
import sheaf.site.source.PageSources;
import sheaf.store.FileKind;
import sheaf.store.Store;
import sheaf.store.document.Documents;

/**
 * The site as one build found it, for someone who is editing it. It can show what the site would be after a change,
 * and touches neither the store nor the output. One thread may use it at a time, and none once the next build begins.
 */
public final class SiteSandbox {
    private final SitePlan sitePlan;
    private final Store store;
    private final TypesetFormulas formulas;
    private final Supplier<SiteRenderer> renderer;
    private final NavigableMap<String, SourceFile> files;

    SiteSandbox(
            SitePlan sitePlan,
            Store store,
            TypesetFormulas formulas,
            Supplier<SiteRenderer> renderer,
            NavigableMap<String, SourceFile> files) {
        this.sitePlan = sitePlan;
        this.store = store;
        this.formulas = formulas;
        this.renderer = renderer;
        this.files = files;
    }

    public Snapshot site() {
        return sitePlan.site();
    }

    /** The text of a page as it now is. Throws {@link SiteException} if it cannot be read. */
    public String text(String source) {
        return PageSources.text(
                source,
                site().documents(),
                file -> requireNonNull(files.get(file), file).text());
    }

    /** Where the build found a source file, which for a mounted one is not at its path; null if it found none. */
    public SourceFile.@Nullable Location locate(String source) {
        SourceFile file = files.get(source);
        return file == null ? null : file.location();
    }

    public DocumentParser parser() {
        return new DocumentParser(
                site().settings().zone(),
                site().settings().taxonomies(),
                site().resources().markup(),
                formulas.typesetter(site().settings().markup()));
    }

    /**
     * The site with other documents. Backlinks stay as they were built.
     *
     * @param drafts whether to publish drafts and future posts, even if the build did not
     */
    public Snapshot suppose(Documents documents, boolean drafts) {
        Snapshot built = site();
        var edited = new EditedFiles(sitePlan.files());
        edited.replaceDocuments(documents);
        boolean withDrafts = drafts || sitePlan.content().rule().showsDrafts();
        Content content = Content.of(edited, built.settings(), withDrafts, built.now());
        Catalog catalog = new Catalogs(content, built.settings()).main();
        return with(catalog, new LinkResolver(catalog), edited, built.resources());
    }

    /**
     * The pages and attachments that are now private or held back, and that an edit would give new readers. Drafts count
     * as held back even in a preview that shows them. All paths are those of sources.
     *
     * @param written the bytes of each file that the edit writes, a moved one under its new path
     * @param deleted the files that go, a moved one under its old path
     * @param moved the new path of each moved file
     * @param typed the pages whose text the author has typed; these, and the files that they show, are not listed
     * @throws SiteException if that cannot be told
     */
    public SortedSet<String> wouldPublish(
            Map<String, byte[]> written, Set<String> deleted, Map<String, String> moved, Set<String> typed) {
        var edited = new EditedFiles(sitePlan.files());
        deleted.forEach(edited::delete);
        try (DocumentParser parser = parser()) {
            written.forEach((path, bytes) -> {
                if (DocumentParser.isPage(SitePaths.name(path))) {
                    edited.writePage(path, bytes, parser);
                } else {
                    edited.writeAttachment(path, FileKind.ORDINARY);
                }
            });
            moved.forEach((from, to) -> {
                if (!DocumentParser.isPage(SitePaths.name(to))) {
                    edited.writeAttachment(to, sitePlan.files().kind(from));
                }
            });
            return Audiences.exposed(sitePlan.files(), edited, site().settings(), site().now(), moved, typed);
        } finally {
            store.stopReading();
        }
    }

    /** This site or a supposed one with more templates and logic, which lie in a folder of the program's and join the default theme. */
    public Snapshot withThemeFiles(Snapshot built, Path folder) throws IOException {
        NavigableMap<String, SourceFile> all = new TreeMap<>(files);
        try (Stream<Path> found = Files.walk(folder)) {
            for (Path file : found.filter(Files::isRegularFile).toList()) {
                String path = Layout.BUILT_IN_THEME + SitePaths.shown(folder, file);
                all.put(path, new SourceFile(path, file, Files.size(file), SourceFile.DOUBTFUL));
            }
        }
        var resources =
                new Resources(built.settings(), all, path -> digest(requireNonNull(all.get(path))), new ArrayList<>());
        return with(built.catalog(), built.links(), built.files(), resources);
    }

    /** The page, or the form that unlocks one, that the build writes at a path of the output, if it writes either. */
    public Output.@Nullable Rendered pageAt(String path) {
        return sitePlan.plan().outputs().get(path) instanceof Output.Rendered page
                        && (page.form() == Output.Form.PAGE || page.form() == Output.Form.LOCKED)
                ? page
                : null;
    }

    /** Renders this site or a supposed one for an author, and hands over the warnings that it gave. */
    public String render(
            Snapshot site,
            Author author,
            BiFunction<SiteRenderer, Recorder, String> work,
            Consumer<Diagnostic> warnings) {
        try {
            var recorder = new Recorder(site, new SharedTraces(store.traces()), author);
            String html = work.apply(renderer.get(), recorder);
            recorder.finish().warnings().forEach(warnings);
            return html;
        } finally {
            store.stopReading();
        }
    }

    private Snapshot with(Catalog catalog, LinkResolver links, SiteFiles files, Resources resources) {
        Snapshot built = site();
        return new Snapshot(
                built.settings(),
                catalog,
                links,
                built.graph(),
                built.plan(),
                files,
                resources,
                built.comments(),
                built.now());
    }

    private static long digest(SourceFile file) {
        try {
            return file.digest();
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.path(), e));
        }
    }
}
