package sheaf.site.catalog;

import java.util.ArrayList;
import java.util.List;
import sheaf.site.Page;

/**
 * The private pages that one passphrase opens.
 *
 * @param name as in the name of the passphrase's variable
 * @param catalog the site as the notebook's pages see it: the public pages, and its own
 * @param pages its own, with those of the folders that hold nothing public
 */
public record Notebook(String name, Catalog catalog, List<Page> pages) {
    /** The folder of the output that holds all that is encrypted, and the scripts that open it. */
    public static final String FOLDER = "sealed/";

    static Notebook of(String name, Catalog catalog, Catalog publicCatalog) {
        List<Page> own = new ArrayList<>(catalog.pages());
        own.removeIf(page -> publicCatalog.page(page.key()) != null);
        return new Notebook(name, catalog, own);
    }

    /** Its pages that have a source, in order of path. */
    public List<Page> sourcePages() {
        return pages.stream().filter(page -> !page.id().isGenerated()).toList();
    }
}
