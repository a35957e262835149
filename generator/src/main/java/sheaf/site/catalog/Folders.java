package sheaf.site.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.content.Content;
import sheaf.site.settings.Settings;
import sheaf.text.Slugs;

/** The tree of folders that hold published pages. Folders whose names give the same URL are one. */
final class Folders {
    /** A folder's path from the content's root, its page, what it lists, and the posts at any depth under it. */
    record Folder(String path, Page page, List<Page> children, List<Page> posts) {}

    private final SourcePages sources;
    private final Locale language;
    private final Map<String, Folder> byUrl = new LinkedHashMap<>();
    private final Map<String, Folder> byPage = new HashMap<>();

    Folders(SourcePages sources, Content content, List<Page> posts, Settings settings) {
        this.sources = sources;
        language = settings.language();
        Page home = sources.byUrl()
                .getOrDefault(Urls.HOME, Page.generated(Page.Kind.HOME, Urls.HOME, settings.title(), language));
        add(Urls.HOME, "", home);
        for (Page page : sources.byUrl().values()) {
            if (!page.folder().isEmpty()) {
                open(page.folder(), SitePaths.parent(content.relative(page.key())))
                        .children()
                        .add(page);
            }
        }
        for (Page post : posts) {
            for (String url = post.folder(); !url.isEmpty(); url = SitePaths.parent(url)) {
                requireNonNull(byUrl.get(url)).posts().add(post);
            }
        }
    }

    Collection<Folder> all() {
        return byUrl.values();
    }

    @Nullable
    Folder at(String url) {
        return byUrl.get(url);
    }

    /** The folder that a page stands for. */
    @Nullable
    Folder of(Page page) {
        return byPage.get(page.key());
    }

    /** Finds or makes the folder at a URL. The path is of that folder or of one under it, and gives it its name. */
    private Folder open(String url, String path) {
        Folder known = byUrl.get(url);
        if (known != null) {
            return known;
        }
        String own = path;
        while (!Urls.folder(own).equals(url) || SitePaths.name(own).equals(Urls.DRAFTS)) {
            own = SitePaths.parent(own);
        }
        String parentUrl = SitePaths.parent(url);
        Folder parent = open(parentUrl, own);
        Page page = sources.byFolder().getOrDefault(url, sources.byUrl().get(url));
        if (page == null || byPage.containsKey(page.key())) {
            page = new Page(
                    PageId.generated(url, language),
                    Page.Kind.FOLDER,
                    url,
                    Slugs.composed(SitePaths.name(own)),
                    parentUrl,
                    null);
            parent.children().add(page);
        } else if (!page.folder().equals(parentUrl)) {
            // A permalink has brought the page here, so the folder above does not list it yet.
            parent.children().add(page);
        }
        return add(url, own, page);
    }

    private Folder add(String url, String path, Page page) {
        var folder = new Folder(path, page, new ArrayList<>(), new ArrayList<>());
        byUrl.put(url, folder);
        byPage.put(page.key(), folder);
        return folder;
    }
}
