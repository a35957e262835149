package sheaf.site.comment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.catalog.Catalog;
import sheaf.site.content.Content;
import sheaf.site.resource.Resource;
import sheaf.site.resource.Resources;
import sheaf.site.settings.Commenting;
import sheaf.site.settings.Settings;
import sheaf.text.Digest;
import sheaf.text.Slugs;

/**
 * The approved comments, as one build finds them. A file is read only if a page that shows it is rendered or checked, or
 * if its page has gone. Any thread may use it.
 */
public final class Approved {
    /** How many of the site's newest comments templates can list. */
    private static final int RECENT = 100;

    /** The files by the path of the page that they are filed under. */
    private final SortedMap<String, List<Resource>> filed = new TreeMap<>();

    private final Map<Catalog, Placement> placements = new ConcurrentHashMap<>();
    private final Settings settings;
    private final long digest;

    /** There are none while the site has them off. */
    public Approved(Settings settings, Content content, Resources resources) {
        this.settings = settings;
        long all = 0;
        String folder = content.root() + Standing.APPROVED.folder();
        for (Resource file : settings.comments() == Commenting.OFF ? List.<Resource>of() : resources.under(folder)) {
            String path = file.file().path();
            int name = path.lastIndexOf('/');
            if (path.endsWith(CommentFormat.EXTENSION) && name > folder.length()) {
                filed.computeIfAbsent(path.substring(folder.length(), name), page -> new ArrayList<>())
                        .add(file);
                all = Digest.mix(Digest.mix(all, path), file.digest());
            }
        }
        digest = all;
    }

    /** Changes whenever any of the files does. */
    public long digest() {
        return digest;
    }

    /** Null for a page that may show none. */
    public @Nullable Discussion on(Catalog catalog, String key) {
        Page page = catalog.page(key);
        return page == null || !Owners.isPublic(catalog, page)
                ? null
                : placement(catalog).discussion(key);
    }

    /** One of the site's newest comments; null past the last. */
    public @Nullable Shown recent(Catalog catalog, int index) {
        List<Shown> recent = placement(catalog).recent.get();
        return index < recent.size() ? recent.get(index) : null;
    }

    /** A warning for each folder with comments whose page cannot be found. */
    public List<Diagnostic> orphans(Catalog catalog) {
        return placement(catalog).orphans;
    }

    private Placement placement(Catalog catalog) {
        return placements.computeIfAbsent(catalog, Placement::new);
    }

    /** Which files go to which page of one catalog. */
    private final class Placement {
        private final Map<String, List<Resource>> byPage = new HashMap<>();
        private final List<Diagnostic> orphans = new ArrayList<>();
        private final Map<String, Discussion> discussions = new ConcurrentHashMap<>();
        private final Lazy<List<Shown>> recent = new Lazy<>(() -> byPage.keySet().stream()
                .flatMap(key -> discussion(key).comments().stream())
                .sorted(Shown.OLDEST_FIRST.reversed())
                .limit(RECENT)
                .toList());

        Placement(Catalog catalog) {
            var owners = new Owners(catalog, settings);
            filed.forEach((path, files) -> {
                boolean exists = owners.exists(path);
                boolean orphaned = false;
                for (Resource file : files) {
                    Page page = owners.of(path, exists ? "" : urlIn(file));
                    orphaned |= page == null && !exists;
                    if (page != null && Owners.isPublic(catalog, page)) {
                        byPage.computeIfAbsent(page.key(), key -> new ArrayList<>())
                                .add(file);
                    }
                }
                if (orphaned) {
                    orphans.add(
                            Diagnostic.notice(
                                    Position.of(catalog.content().root() + Standing.APPROVED.folder() + path),
                                    "these comments are kept but not shown, since there is no page " + path,
                                    "If the page has moved, rename this folder to match, or add its old URL to its redirect_from."));
                }
            });
        }

        Discussion discussion(String key) {
            return discussions.computeIfAbsent(key, this::read);
        }

        private Discussion read(String key) {
            List<Shown> comments = new ArrayList<>();
            List<Diagnostic> warnings = new ArrayList<>();
            for (Resource file : byPage.getOrDefault(key, List.of())) {
                try {
                    String id = Slugs.of(SitePaths.withoutExtension(SitePaths.name(file.displayPath())));
                    comments.add(new Shown(key, id, CommentFormat.read(file.displayPath(), file.text())));
                } catch (SiteException e) {
                    Diagnostic fault = e.diagnostic();
                    warnings.add(Diagnostic.warning(
                            fault.position(), fault.message() + ", so it is not shown", fault.hint()));
                }
            }
            comments.sort(Shown.OLDEST_FIRST);
            return new Discussion(comments, warnings);
        }

        private static String urlIn(Resource file) {
            try {
                return CommentFormat.read(file.displayPath(), file.text()).url();
            } catch (SiteException reportedAsAnOrphan) {
                return "";
            }
        }
    }
}
