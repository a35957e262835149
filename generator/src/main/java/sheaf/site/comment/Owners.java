package sheaf.site.comment;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.markup.header.FileName;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.settings.Settings;
import sheaf.store.document.StoredDocument;

/** Finds the page that a comment is about, also after that has moved. Any thread may use it. */
public final class Owners {
    private final Catalog catalog;
    private final Settings settings;
    private final Lazy<Set<String>> hidden;
    private final Lazy<Map<String, Page>> redirects = new Lazy<>(this::indexRedirects);

    public Owners(Catalog catalog, Settings settings) {
        this.settings = settings;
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
        return there != null && there.isArticle() && couldHaveBeenAt(path, there) ? there : redirectedFrom(url);
    }

    /** The published page that has this among its former URLs, if any has. */
    public @Nullable Page redirectedFrom(String url) {
        return redirects.get().get(url);
    }

    /** Whether there is a page at this path, published or not. Its comments then go to no other. */
    boolean exists(String path) {
        String source = catalog.content().root() + path;
        return catalog.page(source) != null || hidden.get().contains(source);
    }

    /**
     * Whether a page would have its present URL at another path too, so that it may have been renamed from there. If
     * not, comments under that path are those of a page that left the URL, which this one then took.
     */
    private boolean couldHaveBeenAt(String path, Page page) {
        Header header = requireNonNull(page.header());
        if (!header.permalink().isEmpty()) {
            return true;
        }
        String place = SitePaths.withoutExtension(path).replaceFirst("(?i)(^|/)(index|readme)$", "");
        if (place.isEmpty()) {
            return page.url().equals(Urls.HOME);
        }
        // An index goes by its folder's name, as a file of that name would.
        FileName name = FileName.of(place + ".md");
        OffsetDateTime date = page.date();
        boolean datedByName = name.day() != null && !header.lines().containsKey("date");
        if (datedByName && (date == null || !date.toLocalDate().equals(name.day()))) {
            return false;
        }
        String folder = Urls.folder(SitePaths.parent(place));
        String slug = Urls.slug(header.lines().containsKey("slug") ? header.slug() : name.stem());
        return page.url()
                .equals(date == null ? folder + slug + "/" : Urls.post(settings.permalink(), folder, slug, date));
    }

    private Map<String, Page> indexRedirects() {
        Map<String, Page> index = new HashMap<>();
        for (Page page : catalog.sourcePages()) {
            for (String typed : requireNonNull(page.header()).redirects()) {
                String url = Urls.redirect(typed, page.url());
                if (url != null) {
                    index.putIfAbsent(url, page);
                }
            }
        }
        return index;
    }
}
