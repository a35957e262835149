package sheaf.site.content;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.markup.header.FileName;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.settings.Settings;
import sheaf.store.document.StoredDocument;
import sheaf.text.Slugs;

/**
 * Gives a page its kind, title and URL, and decides which folder it stands for. Navigation and privacy both ask here, so
 * the page that readers see as a folder's is also the one whose {@code encrypt} covers it.
 */
public final class Placer {
    private final String root;
    private final Settings settings;
    private final Map<String, Role> folderRoles = new HashMap<>();
    private final Map<String, String> folderUrls = new HashMap<>();

    /** The pages are those that compete for their folders: an index comes before a README, and that before a listing. */
    public Placer(String root, Settings settings, Collection<StoredDocument> pages) {
        this.root = root;
        this.settings = settings;
        for (StoredDocument document : pages) {
            Role role = Role.of(document.path());
            if (role != Role.ORDINARY && role != Role.INHERITED) {
                folderRoles.merge(SitePaths.parent(document.path()), role, (a, b) -> a.compareTo(b) < 0 ? a : b);
            }
        }
    }

    /** Null for a file that makes no page: a {@code _site} file, or an {@code _index} beside an index or a README. */
    public @Nullable Placement place(String path, Header header) {
        Role role = Role.of(path);
        if (role == Role.INHERITED || (role == Role.LISTING && isOutranked(path))) {
            return null;
        }
        String folderUrl = folderUrl(SitePaths.parent(path));
        return role == Role.ORDINARY || isOutranked(path)
                ? ordinary(path, header, folderUrl)
                : folderPage(path, header, role == Role.LISTING, folderUrl);
    }

    /** Whether a file's name makes its variables count for the folder that it lies in. */
    boolean speaksForOwnFolder(String path) {
        Role role = Role.of(path);
        return role != Role.ORDINARY && !(role == Role.README && isOutranked(path));
    }

    /** The URL of a folder among the sources. Folders whose names give the same URL are one. */
    String folderUrl(String folder) {
        return folderUrls.computeIfAbsent(folder, key -> Urls.folder(key.substring(root.length())));
    }

    /**
     * The URLs of the folders beside it that a page stands for, whether or not they exist: the one at its own URL, and
     * the one that it is named after, even if a slug or a permalink has moved the page.
     *
     * @param header null if the page cannot be read
     */
    Set<String> namesakes(String path, @Nullable Header header) {
        Set<String> urls = new HashSet<>();
        if (!speaksForOwnFolder(path)) {
            String stem = SitePaths.withoutExtension(SitePaths.name(path));
            for (String name : List.of(stem, FileName.of(path).stem(), header == null ? stem : header.slug())) {
                urls.add(folderUrl(SitePaths.parent(path)) + Urls.slug(name) + "/");
            }
        }
        Placement placement = header == null ? null : place(path, header);
        if (placement != null && placement.url() != null) {
            urls.add(placement.url());
        }
        return urls;
    }

    private boolean isOutranked(String path) {
        Role best = folderRoles.get(SitePaths.parent(path));
        return best != null && best.compareTo(Role.of(path)) < 0;
    }

    private Placement ordinary(String path, Header header, String folderUrl) {
        String stem = SitePaths.withoutExtension(SitePaths.name(path));
        if (stem.equals("404") && folderUrl.equals(Urls.HOME)) {
            String title = header.title().equals(stem) ? "" : header.title();
            return new Placement(Page.Kind.NOT_FOUND, Urls.NOT_FOUND, title, "", null);
        }
        String title = header.title().isEmpty() ? stem : header.title();
        return new Placement(article(header), url(header, folderUrl, header.slug(), true), title, folderUrl, null);
    }

    private Placement folderPage(String path, Header header, boolean listing, String folderUrl) {
        boolean top = folderUrl.equals(Urls.HOME);
        String parent = top ? "" : SitePaths.parent(folderUrl);
        String name = top ? settings.title() : Slugs.composed(SitePaths.name(SitePaths.parent(path)));
        if (!listing && header.date() != null && name.startsWith(header.date().toLocalDate() + "-")) {
            name = name.substring("YYYY-MM-DD-".length());
        }
        String url;
        if (top) {
            url = header.permalink().isEmpty() ? Urls.HOME : Urls.typed(header.permalink());
        } else {
            url = url(header, parent, header.lines().containsKey("slug") ? header.slug() : name, !listing);
        }
        Page.Kind kind = listing ? (top ? Page.Kind.HOME : Page.Kind.FOLDER) : article(header);
        String title = header.title().isEmpty() ? name : header.title();
        return new Placement(kind, url, title, parent, !top || Urls.HOME.equals(url) ? folderUrl : null);
    }

    private static Page.Kind article(Header header) {
        return header.date() == null ? Page.Kind.PAGE : Page.Kind.POST;
    }

    private @Nullable String url(Header header, String folderUrl, String name, boolean mayBePost) {
        if (!header.permalink().isEmpty()) {
            return Urls.typed(header.permalink());
        }
        OffsetDateTime date = header.date();
        String slug = Urls.slug(name);
        return date != null && mayBePost
                ? Urls.post(settings.permalink(), folderUrl, slug, date)
                : folderUrl + slug + "/";
    }
}
