package sheaf.site.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.SitePaths;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.content.Content;
import sheaf.site.content.Placement;
import sheaf.site.content.Placer;
import sheaf.site.content.Role;
import sheaf.site.settings.Settings;
import sheaf.store.document.StoredDocument;

/** The published documents as pages, each at the URL that the {@link Placer} gives it unless another has taken that. */
final class SourcePages {
    private final List<Diagnostic> problems;
    private final Locale language;
    private final Map<String, Page> byUrl = new LinkedHashMap<>();
    private final Map<String, Page> byFolder = new HashMap<>();
    private final Map<String, List<String>> inherited = new HashMap<>();

    SourcePages(Content content, Settings settings, List<Diagnostic> problems) {
        this.problems = problems;
        language = settings.language();
        var placer = new Placer(content.root(), settings, content.published());
        for (StoredDocument document : content.published()) {
            String path = document.path();
            Placement placement = placer.place(path, document.header());
            if (placement != null) {
                claim(document, placement);
            } else if (Role.of(path) == Role.INHERITED) {
                inherited
                        .computeIfAbsent(SitePaths.parent(path), unused -> new ArrayList<>())
                        .add(path);
            } else {
                problems.add(Diagnostic.warning(
                        Position.of(path),
                        "this file is not used, since an index or README is this folder's page",
                        "Move its text there and delete it."));
            }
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

    private void claim(StoredDocument document, Placement placement) {
        String url = placement.url();
        String flaw = url == null ? "leads outside the site" : Urls.flaw(url);
        if (url == null || flaw != null) {
            refuse(document, "this page's URL " + flaw, "Give it a plain permalink, such as /notes/tides/.");
            return;
        }
        boolean notFound = url.equals(Urls.NOT_FOUND);
        var page = new Page(
                new PageId(document.origin().path(), document.path(), language),
                notFound ? Page.Kind.NOT_FOUND : placement.kind(),
                url,
                placement.title(),
                notFound || url.equals(Urls.HOME) ? "" : placement.parent(),
                document.header());
        Page rival = byUrl.putIfAbsent(url, page);
        if (rival != null) {
            refuse(
                    document,
                    "this page and " + rival.key() + " both have the URL " + url,
                    "Rename one of them, or give one a slug or permalink of its own.");
        } else if (placement.ownFolder() != null) {
            byFolder.putIfAbsent(placement.ownFolder(), page);
        }
    }

    private void refuse(StoredDocument document, String message, String hint) {
        Position at = Page.positionOf(document.path(), document.header(), "permalink", "path", "url", "slug");
        problems.add(Diagnostic.error(at, message, hint));
    }
}
