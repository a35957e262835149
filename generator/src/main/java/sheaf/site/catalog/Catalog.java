package sheaf.site.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.files.SitePaths;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.content.Content;
import sheaf.site.content.Role;
import sheaf.site.settings.Settings;

/**
 * The public pages of one language, each with its URL and its place among the others. Each notebook has a second catalog,
 * which also holds its private pages and is used only to render those. Any thread may use it.
 */
public final class Catalog {
    /** The taxonomy that {@code page.tags} and {@code site.tags} show. */
    public static final String TAGS = "tags";

    private final Content content;
    private final List<Diagnostic> problems = new ArrayList<>();
    private final SourcePages sources;
    private final List<Page> articles = new ArrayList<>();
    private final List<Page> posts = new ArrayList<>();
    private final Folders folders;
    private final Groups groups;
    private final Map<String, Page> byKey = new HashMap<>();
    private final Map<String, Page> byUrl;
    private final boolean wiki;
    private final Map<Listing, Map<String, List<Page>>> lists = new EnumMap<>(Listing.class);
    private final Lazy<Map<String, Page>> postsBySlug = new Lazy<>(this::indexSlugs);

    /** The public catalog, if this is a notebook's. */
    private final @Nullable Catalog publicCatalog;

    private final List<Notebook> notebooks = new ArrayList<>();
    private final Map<String, String> notebookNames = new HashMap<>();

    Catalog(Content content, Settings settings) {
        this(content, settings, null);
        content.notebooks().forEach((name, seen) -> {
            var notebook = Notebook.of(name, new Catalog(seen, settings, this), this);
            notebooks.add(notebook);
            notebook.pages().forEach(page -> notebookNames.putIfAbsent(page.key(), name));
            problems.addAll(notebook.catalog().problems);
        });
    }

    private Catalog(Content content, Settings settings, @Nullable Catalog publicCatalog) {
        this.publicCatalog = publicCatalog;
        this.content = content;
        sources = new SourcePages(content, settings, problems);
        byUrl = new LinkedHashMap<>(sources.byUrl());
        for (Page page : byUrl.values()) {
            byKey.put(page.key(), page);
            if (page.isArticle()) {
                articles.add(page);
            }
        }
        articles.sort(Page.LISTED);
        boolean undated = false;
        for (Page article : articles) {
            if (article.kind() == Page.Kind.POST) {
                posts.add(article);
            } else {
                undated |= !article.url().equals(Urls.HOME);
            }
        }
        wiki = publicCatalog != null ? publicCatalog.wiki : undated;
        folders = new Folders(sources, content, posts, settings);
        groups = publicCatalog != null ? publicCatalog.groups : new Groups(articles, settings);
        addGenerated(settings);
        for (Listing listing : Listing.values()) {
            lists.put(listing, new ConcurrentHashMap<>());
        }
    }

    public Content content() {
        return content;
    }

    public List<Diagnostic> problems() {
        return problems;
    }

    public @Nullable Page page(String key) {
        Page page = byKey.get(key);
        return page != null || publicCatalog == null ? page : publicCatalog.page(key);
    }

    /** The notebooks that are closed to this catalog's pages. */
    public List<Notebook> notebooks() {
        return publicCatalog == null
                ? notebooks
                : publicCatalog.notebooks.stream()
                        .filter(notebook -> !notebook.catalog().equals(this))
                        .toList();
    }

    /** The name of a private page's notebook. */
    public @Nullable String notebookOf(String key) {
        return publicCatalog == null ? notebookNames.get(key) : publicCatalog.notebookOf(key);
    }

    public @Nullable Page at(String url) {
        return byUrl.get(url);
    }

    /** The pages that get written: those with a source, then those generated ones whose URLs no other has taken. */
    public Collection<Page> pages() {
        return byUrl.values();
    }

    /** In order of path. */
    public Collection<Page> sourcePages() {
        return sources.byUrl().values();
    }

    public Page home() {
        return requireNonNull(byUrl.get(Urls.HOME));
    }

    /** The page of a folder under the content's root, if the folder holds any published page. */
    public @Nullable Page folderPage(String path) {
        String url = Urls.folder(path);
        Folders.Folder folder = folders.at(url);
        return folder != null ? folder.page() : sources.byFolder().get(url);
    }

    /** Whether there are undated pages besides the home page. */
    public boolean isWiki() {
        return wiki;
    }

    public List<Term> terms(Page page) {
        List<Term> terms = groups.termsOf(page);
        return isPrivate(page)
                ? terms.stream()
                        .map(term -> new Term(term.taxonomy(), term.name(), ""))
                        .toList()
                : terms;
    }

    /** The path under the content's root, with a final slash, of the folder that a page stands for; null if there is none. */
    public @Nullable String folderOf(Page page) {
        Folders.Folder folder = folders.of(page);
        return folder == null ? null : folder.path();
    }

    /**
     * The folder under the content's root from which relative links lead. It is the root itself for a generated page.
     *
     * @param key of a page or of any document, even one that is not published
     */
    public String baseFolder(String key) {
        Page page = page(key);
        boolean inContent = page != null ? !page.id().isGenerated() : key.startsWith(content.root());
        return inContent ? SitePaths.parent(content.relative(key)) : "";
    }

    /** The {@code _site} files whose sections reach a page, outermost first. */
    public List<String> inherited(Page page) {
        if (sources.inherited().isEmpty()) {
            return List.of();
        }
        Folders.Folder listed = page.id().isGenerated() ? folders.of(page) : null;
        String folder = page.id().isGenerated() ? content.root() : SitePaths.parent(page.key());
        if (listed != null) {
            folder += listed.path();
        }
        List<String> files = new ArrayList<>(sources.inherited().getOrDefault(folder, List.of()));
        while (folder.length() > content.root().length()) {
            folder = SitePaths.parent(folder);
            files.addAll(0, sources.inherited().getOrDefault(folder, List.of()));
        }
        return files;
    }

    /** Whether a feed lies beside a page: the home page, a tag's page, or a folder's if it holds posts. */
    public boolean hasFeed(Page page) {
        return publicCatalog == null ? gathersPosts(page) : !isPrivate(page) && publicCatalog.hasFeed(page);
    }

    boolean isPrivate(Page page) {
        return publicCatalog != null && publicCatalog.page(page.key()) == null;
    }

    private boolean gathersPosts(Page page) {
        Folders.Folder folder = folders.of(page);
        return page.url().equals(Urls.HOME)
                || page.kind() == Page.Kind.TAG
                || (folder != null && !folder.posts().isEmpty());
    }

    /** The page of the folder that lists a page. */
    public @Nullable Page parent(Page page) {
        Folders.Folder folder = folders.at(page.folder());
        return folder == null ? null : folder.page();
    }

    /** The pages that have feeds. A tag keeps its feed even where a source page has taken its URL. */
    public List<Page> feedOwners() {
        List<Page> owners = new ArrayList<>();
        folders.all().forEach(folder -> owners.add(folder.page()));
        owners.addAll(groups.pages());
        owners.removeIf(page -> !hasFeed(page));
        return owners;
    }

    /** Whether a page shows a paginated list of other pages. */
    public boolean hasEntries(Page page) {
        return switch (page.kind()) {
            case HOME, FOLDER, TAG, RECENT, ALL -> true;
            case ARCHIVE -> !page.url().equals(Urls.ARCHIVE);
            case PAGE, POST -> gathersPosts(page);
            case TAGS, SEARCH, NOT_FOUND, WANTED -> false;
        };
    }

    /** The post that is a number of places older, or with a negative number newer. */
    public @Nullable Page postFrom(Page post, int places) {
        int index = post.kind() == Page.Kind.POST ? Collections.binarySearch(posts, post, Page.LISTED) + places : -1;
        return index >= 0 && index < posts.size() ? posts.get(index) : null;
    }

    /** The newest post whose slug this is. */
    public @Nullable Page postNamed(String slug) {
        return postsBySlug.get().get(Urls.slug(slug));
    }

    /** One of a page's lists. */
    public List<Page> list(Listing listing, Page owner) {
        if (publicCatalog != null && listing.isSiteWide()) {
            return publicCatalog.list(listing, publicCatalog.home());
        }
        Map<String, List<Page>> known = requireNonNull(lists.get(listing));
        List<Page> list = known.get(owner.key());
        if (list == null) {
            list = listing.of(owner, this);
            known.put(owner.key(), list);
        }
        return list;
    }

    /** Pages and posts, in the order in which they are listed. */
    List<Page> articles() {
        return articles;
    }

    List<Page> posts() {
        return posts;
    }

    Folders folders() {
        return folders;
    }

    Groups groups() {
        return groups;
    }

    private Map<String, Page> indexSlugs() {
        Map<String, Page> index = new HashMap<>();
        for (Page post : posts) {
            boolean bundle = Role.of(post.key()) != Role.ORDINARY;
            index.putIfAbsent(
                    Urls.slug(
                            bundle
                                    ? SitePaths.name(post.url())
                                    : requireNonNull(post.header()).slug()),
                    post);
        }
        return index;
    }

    private void addGenerated(Settings settings) {
        Locale language = settings.language();
        folders.all().forEach(folder -> add(folder.page()));
        groups.pages().forEach(this::add);
        add(Page.generated(Page.Kind.NOT_FOUND, Urls.NOT_FOUND, "", language));
        if (settings.search()) {
            add(Page.generated(Page.Kind.SEARCH, Urls.SEARCH, "", language));
        }
        if (wiki) {
            add(Page.generated(Page.Kind.RECENT, Urls.RECENT, "", language));
            add(Page.generated(Page.Kind.ALL, Urls.ALL, "", language));
            add(Page.generated(Page.Kind.WANTED, Urls.WANTED, "", language));
        }
    }

    private void add(Page page) {
        byKey.putIfAbsent(page.key(), page);
        byUrl.putIfAbsent(page.url(), page);
    }
}
