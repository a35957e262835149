package sheaf.serve.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.build.Desk;
import sheaf.files.Program;
import sheaf.site.Catalog;
import sheaf.site.Page;
import sheaf.site.fact.Snapshot;

/** Renders the editor's templates, and the site's own pages as an author sees them. */
record Views(EditedSite site, ContentFolder folder) {
    /** Renders one of the editor's templates as the page at a URL. */
    String render(String template, String url, String title, Map<String, @Nullable Object> variables) {
        return site.atDesk(desk -> desk.render(
                withTemplates(desk, desk.site()),
                Editor.AUTHOR,
                (renderer, recorder) -> renderer.renderAt(url, title, template, variables, recorder),
                warning -> {}));
    }

    /** The page at a path of the output. Empty if the build renders none there. */
    Optional<Editor.ShownPage> page(String path) {
        return site.atDesk(desk -> Optional.ofNullable(desk.pageAt(path)).map(page -> {
            String html = desk.render(
                    desk.site(), Editor.AUTHOR, (renderer, recorder) -> renderer.render(page, recorder), warning -> {});
            String source = sourceOf(desk.site().seenFrom(page.page()).catalog(), page.page());
            ContentFile file =
                    source == null ? null : folder.pageOf(desk.site().catalog().content(), source);
            return new Editor.ShownPage(html, file == null ? null : file.path());
        }));
    }

    /** The file that holds a page's text. For a folder's listing that has none, it is the one that would give it some. */
    private static @Nullable String sourceOf(Catalog catalog, String key) {
        if (Page.hasSource(key)) {
            return key;
        }
        Page page = catalog.page(key);
        String listed = page == null ? null : catalog.folderOf(page);
        return listed == null ? null : catalog.content().root() + listed + "_index.md";
    }

    /** The editor's templates and forms join the default theme here alone, so no build ever sees them. */
    static Snapshot withTemplates(Desk desk, Snapshot site) {
        try {
            return desk.withThemeFiles(site, Program.folder("editor"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
