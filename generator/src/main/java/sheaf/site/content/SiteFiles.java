package sheaf.site.content;

import java.util.Collection;
import sheaf.files.Layout;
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
}
