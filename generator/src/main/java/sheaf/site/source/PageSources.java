package sheaf.site.source;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.store.document.Documents;
import sheaf.store.document.StoredDocument;

/** Finds the pages in a content file, through the first {@link PageSource} that reads files of its name. */
public final class PageSources {
    private static final List<PageSource> ALL = List.of(new MarkupFile());

    private PageSources() {}

    /** Whether a content file gives pages. Any other is an attachment. */
    public static boolean givesPages(String path) {
        return find(path) != null;
    }

    /**
     * The pages in a file that gives pages.
     *
     * @throws SiteException if the file cannot be split into pages
     */
    public static List<RawPage> pages(String path, String text) {
        return requireNonNull(find(path), path).pages(path, text);
    }

    /**
     * The text that a page was parsed from, or the whole of a file whose pages are unknown.
     *
     * @param fileText reads the source file at a path
     * @throws SiteException if the file cannot be read, or no longer gives the page
     */
    public static String text(String path, Documents documents, UnaryOperator<String> fileText) {
        StoredDocument document = documents.find(path);
        if (document == null) {
            return fileText.apply(path);
        }
        String file = document.origin().path();
        for (RawPage page : pages(file, fileText.apply(file))) {
            if (page.path().equals(path)) {
                return page.text();
            }
        }
        throw new SiteException(Position.of(file), "this file changed during the build", "Build again.");
    }

    private static @Nullable PageSource find(String path) {
        String name = SitePaths.name(path);
        for (PageSource source : ALL) {
            if (source.reads(name)) {
                return source;
            }
        }
        return null;
    }
}
