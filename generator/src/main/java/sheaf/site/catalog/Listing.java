package sheaf.site.catalog;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import sheaf.files.SitePaths;
import sheaf.site.Page;
import sheaf.site.Urls;

/** The kinds of lists of pages that templates can show. */
public enum Listing {
    PAGES(Scope.SITE, "the site's pages"),
    POSTS(Scope.SITE, "the site's posts"),
    TAXONOMIES(Scope.SITE, "the site's taxonomies"),
    TAGS(Scope.SITE, "the site's tags"),
    POPULAR_TAGS(Scope.SITE, "the most used tags"),
    MONTHS(Scope.SITE, "the months with posts"),
    SITEMAP(Scope.SITE, "the pages in the sitemap"),
    /** What the page's paginator goes through. */
    ENTRIES(Scope.PAGE, "the entries"),
    /** A taxonomy's terms. */
    TERMS(Scope.PAGE, "the terms"),
    FEED(Scope.PAGE, "the posts in the feed"),
    CHILDREN(Scope.PAGE, "the children"),
    SUBPAGES(Scope.PAGE, "the subpages"),
    /** The subpages of the page's folder, or those nearest to it where there are many. */
    NAVIGATION(Scope.PAGE, "the neighbours"),
    BREADCRUMBS(Scope.PAGE, "the folders above"),
    RELATED(Scope.PAGE, "the related posts");

    private static final int FEED_LENGTH = 20;
    private static final int RECENT_LENGTH = 200;
    private static final int WHOLE_FOLDER = 25;
    private static final int NEIGHBOURS = 5;
    private static final Set<Page.Kind> NOT_IN_SITEMAP =
            Set.of(Page.Kind.NOT_FOUND, Page.Kind.SEARCH, Page.Kind.WANTED);

    /** Whether the site has one such list, or each page has its own. */
    private enum Scope {
        SITE,
        PAGE
    }

    private final Scope scope;
    private final String description;

    Listing(Scope scope, String description) {
        this.scope = scope;
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Whether the list is the same whichever page is asked. */
    public boolean isSiteWide() {
        return scope == Scope.SITE;
    }

    /** Whether a page's folder holds too many pages for its navigation to show them all. */
    public static boolean isCrowded(Catalog catalog, Page page) {
        return siblings(page, catalog).size() > WHOLE_FOLDER;
    }

    List<Page> of(Page owner, Catalog catalog) {
        return switch (this) {
            case PAGES -> keep(catalog.sourcePages(), page -> page.kind() != Page.Kind.NOT_FOUND);
            case POSTS -> catalog.posts();
            case TAXONOMIES -> catalog.groups().inUse();
            case TAGS -> catalog.groups().members(Urls.taxonomy(Catalog.TAGS));
            case POPULAR_TAGS ->
                sorted(
                        TAGS.of(owner, catalog),
                        Comparator.comparingInt(
                                tag -> -catalog.groups().members(tag.key()).size()));
            case MONTHS -> catalog.groups().members(Urls.ARCHIVE);
            case SITEMAP -> keep(catalog.pages(), page -> !NOT_IN_SITEMAP.contains(page.kind()));
            case ENTRIES -> entries(owner, catalog);
            case TERMS -> catalog.groups().members(owner.key());
            case FEED -> feed(owner, catalog);
            case CHILDREN -> children(owner, catalog);
            case SUBPAGES -> sorted(keep(unsortedChildren(owner, catalog), page -> page.date() == null), Page.BY_TITLE);
            case NAVIGATION -> navigation(owner, catalog);
            case BREADCRUMBS -> breadcrumbs(owner, catalog);
            case RELATED -> catalog.isPrivate(owner) ? List.of() : Related.to(owner, catalog.groups());
        };
    }

    private static List<Page> entries(Page owner, Catalog catalog) {
        Folders.Folder folder = catalog.folders().of(owner);
        if (folder != null) {
            return folder.posts();
        }
        return switch (owner.kind()) {
            case TAG, ARCHIVE ->
                owner.url().equals(Urls.ARCHIVE) ? List.of() : catalog.groups().members(owner.key());
            case ALL -> sorted(catalog.articles(), Page.BY_TITLE);
            case RECENT -> {
                Comparator<Page> order = Comparator.comparing(
                        page -> requireNonNull(page.lastChanged()),
                        OffsetDateTime.timeLineOrder().reversed());
                yield first(RECENT_LENGTH, sorted(keep(catalog.articles(), page -> page.lastChanged() != null), order));
            }
            default -> List.of();
        };
    }

    private static List<Page> feed(Page owner, Catalog catalog) {
        List<Page> entries = owner.url().equals(Urls.HOME) ? catalog.posts() : entries(owner, catalog);
        return keep(first(FEED_LENGTH, entries), page -> page.date() != null);
    }

    private static List<Page> children(Page owner, Catalog catalog) {
        return sorted(unsortedChildren(owner, catalog), Page.LISTED);
    }

    private static List<Page> unsortedChildren(Page owner, Catalog catalog) {
        Folders.Folder folder = catalog.folders().of(owner);
        return folder == null
                ? List.of()
                : keep(folder.children(), page -> !page.key().equals(owner.key()));
    }

    private static List<Page> navigation(Page owner, Catalog catalog) {
        List<Page> all = siblings(owner, catalog);
        if (all.size() <= WHOLE_FOLDER) {
            return all;
        }
        int found = Collections.binarySearch(all, owner, Page.BY_TITLE);
        int index = found < 0 ? -found - 1 : found;
        return all.subList(Math.max(0, index - NEIGHBOURS), Math.min(all.size(), index + NEIGHBOURS + 1));
    }

    private static List<Page> siblings(Page page, Catalog catalog) {
        Page parent = catalog.parent(page);
        return parent == null ? List.of() : catalog.list(SUBPAGES, parent);
    }

    private static List<Page> breadcrumbs(Page owner, Catalog catalog) {
        List<Page> trail = new ArrayList<>();
        for (String url = owner.folder(); url.length() > 1; url = SitePaths.parent(url)) {
            trail.add(0, requireNonNull(catalog.folders().at(url)).page());
        }
        trail.removeIf(page -> page.key().equals(owner.key()));
        return trail;
    }

    private static List<Page> keep(Collection<Page> pages, Predicate<Page> test) {
        List<Page> kept = new ArrayList<>(pages);
        kept.removeIf(test.negate());
        return kept;
    }

    private static List<Page> sorted(List<Page> pages, Comparator<Page> order) {
        List<Page> sorted = new ArrayList<>(pages);
        sorted.sort(order);
        return sorted;
    }

    private static List<Page> first(int count, List<Page> pages) {
        return pages.subList(0, Math.min(count, pages.size()));
    }
}
