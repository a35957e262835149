package sheaf.site.comment;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.site.Catalog;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.store.StoredDocument;

/** Finds the page that a comment is about, also after that has moved. Any thread may use it. */
public final class Owners {
    private final Catalog catalog;
    private final Lazy<Set<String>> hidden;
    private final Lazy<Map<String, Page>> redirects = new Lazy<>(this::indexRedirects);

    public Owners(Catalog catalog) {
        this.catalog = catalog;
        hidden = new Lazy<>(() ->
                catalog.content().hidden().stream().map(StoredDocument::path).collect(Collectors.toSet()));
    }

    /** Whether a page may show comments. A draft may not even in a preview of drafts, nor a private page in its notebook. */
    public static boolean isPublic(Catalog catalog, Page page) {

        return page.isArticle()
                && page.header() != null
                && !catalog.content().rule().isDraft(page.key())
                && catalog.notebookOf(page.key()) == null;
    }

    /**
     * The published page of a comment, if it has one.
     *
     * @param path the page that it is filed under, from the content's root
     * @param url that of the page when it was written
     */
    public @Nullable Page of(String path, String url) {
        if (exists(path)) {
            return catalog.page(catalog.content().root() + path);
        }
        Page there = catalog.at(url);
        return there != null && there.isArticle() ? there : redirects.get().get(url);
    }

    /** Whether there is a page at this path, published or not. Its comments then go to no other. */
    boolean exists(String path) {
        String source = catalog.content().root() + path;
        return catalog.page(source) != null || hidden.get().contains(source);
    }

    private Map<String, Page> indexRedirects() {
        Map<String, Page> index = new HashMap<>();
        for (Page page : catalog.sourcePages()) {
            for (String typed : requireNonNull(page.header()).redirects()) {
                String url = Urls.typed(typed);
                if (url != null) {
                    index.putIfAbsent(url, page);
                }
            }
        }
        return index;
    }
}
