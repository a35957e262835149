package sheaf.site.content;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.store.FileKind;
import sheaf.store.document.Documents;

/** A site's source files, as far as it takes to decide who may see each: those on disk, or those after a planned edit. */
public interface SiteFiles {
    Layout layout();

    /** In order. */
    Collection<String> paths();

    Documents documents();

    FileKind kind(String path);

    /** The whole text of a page, or of a file whose pages are unknown. Throws {@link SiteException} if it cannot be read. */
    String text(String path);

    /**
     * A file as it is on disk: a source, or any other in the site's folder. Null if there is none. Throws
     * {@link SiteException} if it is hidden, lies outside the site, or is a source under another path.
     */
    @Nullable
    SourceFile find(String path);
}
