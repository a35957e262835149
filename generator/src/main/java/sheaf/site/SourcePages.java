package sheaf.site;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.store.StoredDocument;
import sheaf.text.Slugs;

/** Gives each published document its kind, title and URL. */
final class SourcePages {
    private final Content content;
    private final Settings settings;
    private final List<Diagnostic> problems;
    private final Map<String, Role> folderRoles = new HashMap<>();
    private final Map<String, String> folderUrls = new HashMap<>();
    private final Map<String, Page> byUrl = new LinkedHashMap<>();
    private final Map<String, Page> byFolder = new HashMap<>();
    private final Map<String, List<String>> inherited = new HashMap<>();

    SourcePages(Content content, Settings settings, List<Diagnostic> problems) {
        this.content = content;
        this.settings = settings;
        this.problems = problems;
        for (StoredDocument document : content.published()) {
            Role role = Role.of(document.path());
            if (role != Role.ORDINARY && role != Role.INHERITED) {
                folderRoles.merge(SitePaths.parent(document.path()), role, (a, b) -> a.compareTo(b) < 0 ? a : b);
            }
        }
        for (StoredDocument document : content.published()) {
            place(document);
        }
    }

    /** In order of path. */
    Map<String, Page> byUrl() {
        return byUrl;
    }

    /** The pages that stand for their folders, by the folder's URL, which a permalink may have moved them from. */
    Map<String, Page> byFolder() {
        return byFolder;
    }

    /** The paths of the {@code _site} files, by their folder's path. */
    Map<String, List<String>> inherited() {
        return inherited;
    }

    private void place(StoredDocument document) {
        String path = document.path();
        String folder = SitePaths.parent(path);
        String folderUrl = folderUrls.computeIfAbsent(folder, key -> Urls.folder(content.relative(key)));
        Role role = Role.of(path);
        if (role == Role.INHERITED) {
            inherited.computeIfAbsent(folder, unused -> new ArrayList<>()).add(path);
        } else if (role == folderRoles.get(folder)) {
            placeFolderPage(document, role, folderUrl);
        } else if (role == Role.LISTING) {
            problems.add(Diagnostic.warning(
                    Position.of(path),
                    "this file is not used, since an index or README is this folder's page",
                    "Move its text there and delete it."));
        } else {
            placeOrdinary(document, folderUrl);
        }
    }

    private void placeOrdinary(StoredDocument document, String folderUrl) {
        Header header = document.header();
        String stem = SitePaths.withoutExtension(SitePaths.name(document.path()));
        if (stem.equals("404") && folderUrl.equals(Urls.HOME)) {
            claim(document, Page.Kind.NOT_FOUND, Urls.NOT_FOUND, header.title().equals(stem) ? "" : header.title(), "");
        } else {
            String title = header.title().isEmpty() ? stem : header.title();
            claim(document, article(header), url(header, folderUrl, header.slug(), true), title, folderUrl);
        }
    }

    private void placeFolderPage(StoredDocument document, Role role, String folderUrl) {
        Header header = document.header();
        boolean top = folderUrl.equals(Urls.HOME);
        boolean listing = role == Role.LISTING;
        String parent = top ? "" : SitePaths.parent(folderUrl);
        String name = top ? settings.title() : Slugs.composed(SitePaths.name(SitePaths.parent(document.path())));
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
        Page page = claim(document, kind, url, header.title().isEmpty() ? name : header.title(), parent);
        if (page != null && (!top || Urls.HOME.equals(url))) {
            byFolder.putIfAbsent(folderUrl, page);
        }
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

    private @Nullable Page claim(
            StoredDocument document, Page.Kind kind, @Nullable String url, String title, String folder) {
        String flaw = url == null ? "leads outside the site" : Urls.flaw(url);
        if (url == null || flaw != null) {
            refuse(document, "this page's URL " + flaw, "Give it a plain permalink, such as /notes/tides/.");
            return null;
        }
        boolean lost = url.equals(Urls.NOT_FOUND);
        var page = new Page(
                document.path(),
                lost ? Page.Kind.NOT_FOUND : kind,
                url,
                title,
                lost || url.equals(Urls.HOME) ? "" : folder,
                document.header());
        Page rival = byUrl.putIfAbsent(url, page);
        if (rival != null) {
            refuse(
                    document,
                    "this page and " + rival.key() + " both have the URL " + url,
                    "Rename one of them, or give one a slug or permalink of its own.");
            return null;
        }
        return page;
    }

    private void refuse(StoredDocument document, String message, String hint) {
        Position at = Page.positionOf(document.path(), document.header(), "permalink", "path", "url", "slug");
        problems.add(Diagnostic.error(at, message, hint));
    }
}
