package sheaf.site.content;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.markup.Hold;
import sheaf.site.settings.Settings;
import sheaf.site.source.PageSources;
import sheaf.store.FileKind;
import sheaf.store.document.StoredDocument;
import sheaf.text.Digest;

/**
 * The pages and attachments, sorted by the {@link VisibilityRule} into what some pages may see and what they may
 * not. A page that could not be parsed is in no list.
 *
 * @param root the content's folder among the sources
 * @param published in order of path, as the other lists are
 * @param hidden the pages that are held back, and the private ones that cannot be seen from here
 * @param attachments those that links from here can lead to; the plan decides which of them are published
 * @param notebooks by name, the content as each one's pages see it
 * @param digest changes whenever a catalog made from this could
 */
public record Content(
        String root,
        List<StoredDocument> published,
        List<StoredDocument> hidden,
        List<String> attachments,
        Map<String, Content> notebooks,
        VisibilityRule rule,
        long digest) {
    private static final Set<FileKind> NEVER_COPIED = EnumSet.of(FileKind.PAGES, FileKind.WITHHELD);

    /**
     * Sorts the files, and gives the content as the public pages see it.
     *
     * @param drafts whether the build is asked for drafts
     */
    public static Content of(SiteFiles files, Settings settings, boolean drafts, Instant now) {
        String root = files.layout().content();
        List<StoredDocument> pages = new ArrayList<>();
        List<String> attachments = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        long digest = Digest.mix(drafts ? 1 : 0, root);
        for (String path : files.paths()) {
            List<StoredDocument> given = files.documents().from(path);
            pages.addAll(given);
            if (given.isEmpty() && isPublishable(files.layout(), path) && !NEVER_COPIED.contains(files.kind(path))) {
                (PageSources.givesPages(path) ? unread : attachments).add(path);
                digest = Digest.mix(Digest.mix(digest, path), files.kind(path).name());
            }
        }
        pages.sort(Comparator.comparing(StoredDocument::path));
        var rule = new VisibilityRule(root, settings, pages, unread, drafts, now);
        for (StoredDocument page : pages) {
            // The clock can change a page's hold while its header stays the same.
            int state = (page.isBroken() ? 4 : 0)
                    + (rule.isDraft(page.path()) ? 2 : 0)
                    + (rule.of(page.path()).hold() == null ? 0 : 1);
            digest = Digest.mix(digest, page.headerDigest() + state);
        }
        pages.removeIf(StoredDocument::isBroken);
        var whole = new Content(root, pages, List.of(), attachments, Map.of(), rule, digest);
        SortedMap<String, Content> notebooks = new TreeMap<>();
        for (StoredDocument page : pages) {
            Visibility visibility = rule.of(page.path());
            if (visibility.hold() == null && !visibility.isPublic()) {
                notebooks.computeIfAbsent(visibility.notebook(), name -> whole.seenFrom(name, Map.of()));
            }
        }
        return whole.seenFrom("", notebooks);
    }

    /** Whether a source file gives pages or is an attachment. */
    public static boolean isPublishable(Layout layout, String path) {
        return layout.isContent(path) && !SitePaths.isUnder(path, "_comments");
    }

    /** Changes whenever the links of any document do. */
    public long linksDigest() {
        long links = 0;
        for (List<StoredDocument> documents : List.of(published, hidden)) {
            for (StoredDocument document : documents) {
                links = Digest.mix(links, document.linksDigest());
            }
        }
        return links;
    }

    /** A source's path from the content's root. */
    public String relative(String path) {
        return path.substring(root.length());
    }

    /** The pages that no one may see, by the reason. */
    public Map<Hold, List<StoredDocument>> heldBack() {
        Map<Hold, List<StoredDocument>> held = new EnumMap<>(Hold.class);
        for (StoredDocument page : hidden) {
            Hold hold = rule.of(page.path()).hold();
            if (hold != null) {
                held.computeIfAbsent(hold, unused -> new ArrayList<>()).add(page);
            }
        }
        return held;
    }

    private Content seenFrom(String notebook, Map<String, Content> others) {
        List<StoredDocument> seen = new ArrayList<>();
        List<StoredDocument> unseen = new ArrayList<>();
        for (StoredDocument page : published) {
            (rule.of(page.path()).isSeenFrom(notebook) ? seen : unseen).add(page);
        }
        // A published page may show a file that lies among drafts, but not one in another's private folder.
        List<String> reachable = new ArrayList<>(attachments);
        reachable.removeIf(path -> !new Visibility(null, rule.of(path).notebook()).isSeenFrom(notebook));
        return new Content(root, seen, unseen, reachable, others, rule, digest);
    }
}
