package sheaf.serve.edit.screen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.files.Program;
import sheaf.pipeline.SiteSandbox;
import sheaf.render.fact.Snapshot;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.plan.Output;
import sheaf.store.document.Documents;
import sheaf.store.document.StoredDocument;

/** Renders the editor's templates, and the site's own pages as an author sees them. */
public record Views(EditedSite site, ContentFolder folder) {
    /** Renders one of the editor's templates as the page at a URL. */
    public String render(String template, String url, String title, Map<String, @Nullable Object> variables) {
        return site.withSandbox(sandbox -> sandbox.render(
                withTemplates(sandbox, sandbox.site()),
                new CreationLinks(folder),
                (renderer, recorder) -> renderer.renderAt(url, title, template, variables, recorder),
                warning -> {}));
    }

    /** The page at a path of the output. Empty if the build renders none there. */
    public Optional<ShownPage> page(String path) {
        return site.withSandbox(sandbox -> Optional.ofNullable(sandbox.pageAt(path))
                .map(page -> {
                    String html = sandbox.render(
                            sandbox.site(),
                            new CreationLinks(folder),
                            (renderer, recorder) -> renderer.render(page, recorder),
                            warning -> {});
                    return new ShownPage(html, editable(sandbox, page.page()));
                }));
    }

    /** The source of the page at a URL. Where the plan has none, it is a page that was left out for its errors. */
    public Optional<String> sourceAt(String url) {
        return site.withSandbox(sandbox -> {
            Output.Rendered planned = sandbox.pageAt(Urls.file(url));
            return planned == null
                    ? brokenAt(sandbox, url).map(source -> editable(sandbox, source))
                    : Optional.ofNullable(editable(sandbox, planned.page()));
        });
    }

    /** A broken page's variables cannot be trusted, so this is the one whose name gives the URL, or else the first. */
    private static Optional<String> brokenAt(SiteSandbox sandbox, String url) {
        Documents documents = sandbox.site().documents();
        List<String> broken = documents.all().stream()
                .filter(StoredDocument::isBroken)
                .map(StoredDocument::path)
                .sorted()
                .toList();
        if (broken.size() > 1) {
            for (String source : broken) {
                documents = documents.with(source, sandbox.parser().parse(source, ""));
            }
            Page named = sandbox.suppose(documents, true).catalog().at(url);
            if (named != null && broken.contains(named.key())) {
                return Optional.of(named.key());
            }
        }
        return broken.stream().findFirst();
    }

    /** The path from the content's root of a page's text; null if the editor may not write it. */
    private @Nullable String editable(SiteSandbox sandbox, PageId page) {
        String source = sourceOf(sandbox.site().seenFrom(page.key()).catalog(), page);
        return source == null ? null : editable(sandbox, source);
    }

    private @Nullable String editable(SiteSandbox sandbox, String source) {
        ContentFile file = folder.pageOf(sandbox.site().catalog().content(), source);
        return file == null ? null : file.path();
    }

    /** The file that holds a page's text. For a folder's listing that has none, it is the one that would give it some. */
    private static @Nullable String sourceOf(Catalog catalog, PageId id) {
        if (!id.isGenerated()) {
            return id.origin();
        }
        Page page = catalog.page(id.key());
        String listed = page == null ? null : catalog.folderOf(page);
        return listed == null ? null : catalog.content().root() + listed + "_index.md";
    }

    /** The editor's templates and forms join the default theme here alone, so no build ever sees them. */
    public static Snapshot withTemplates(SiteSandbox sandbox, Snapshot site) {
        try {
            return sandbox.withThemeFiles(site, Program.folder("editor"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
