package sheaf.site.content;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.markup.Hold;
import sheaf.site.Urls;
import sheaf.site.settings.Settings;
import sheaf.store.document.StoredDocument;
import sheaf.text.Casing;

/**
 * The one rule that says whether a page or attachment is public, private or held back. Where it cannot tell, it holds back.
 *
 * <p>A page's own variables count first, and then those of the pages that stand for the folders above it. An attachment
 * is judged here by its place alone; {@code Attachments} then takes in which pages use it. Any thread may ask.
 */
public final class VisibilityRule {
    /** These say that an {@code _index} is no page, and nothing of the pages beside it. */
    private static final Set<Hold> OF_THE_PAGE_ALONE = EnumSet.of(Hold.HEADLESS, Hold.RENDER, Hold.NO_PERMALINK);

    private static final Set<Hold> DRAFTS = EnumSet.of(Hold.DRAFT, Hold.STATUS, Hold.DRAFTS_FOLDER, Hold.FOLDER_PAGE);

    private final String root;
    private final boolean drafts;
    private final Map<String, Hold> holdsByPage = new HashMap<>();
    private final Map<String, String> notebooksByPage = new HashMap<>();

    /** These two are by {@link #key}. */
    private final Map<String, Hold> holdsByFolder = new HashMap<>();

    private final Map<String, String> notebooksByFolder = new HashMap<>();
    private final Set<String> namesakeUrls = new HashSet<>();
    private final Map<String, Visibility> folders = new ConcurrentHashMap<>();
    private final SortedSet<String> faulty = new TreeSet<>();
    private final SortedSet<String> doubts = new TreeSet<>();

    /**
     * Reads what the pages say of themselves and of their folders.
     *
     * @param pages in order of path, broken ones too
     * @param unread the files whose pages could not be read at all
     * @param drafts whether the build is asked for drafts
     */
    VisibilityRule(
            String root,
            Settings settings,
            List<StoredDocument> pages,
            List<String> unread,
            boolean drafts,
            Instant now) {
        this.root = root;
        this.drafts = drafts;
        List<StoredDocument> marked = new ArrayList<>();
        for (StoredDocument page : pages) {
            Hold hold = ownHold(page, now);
            if (hold != null) {
                hold(page.path(), hold);
            }
            if (hold != null || !page.header().notebook().isEmpty() || isInDraftsFolder(page.path())) {
                marked.add(page);
            }
        }
        if (!marked.isEmpty() || !unread.isEmpty()) {
            // An index that is a draft leaves its folder to a README, whether or not this build shows drafts.
            List<StoredDocument> sound = new ArrayList<>(pages);
            sound.removeIf(page -> page.isBroken() || holdsByPage.containsKey(page.path()));
            var placer = new Placer(root, settings, sound);
            marked.forEach(
                    page -> mark(page.path(), page.header(), page.header().notebook(), placer));
            unread.forEach(path -> mark(path, null, Header.UNKNOWN_NOTEBOOK, placer));
        }
        faulty.addAll(unread);
        pages.stream().filter(StoredDocument::isBroken).forEach(page -> faulty.add(page.path()));
        doubts.addAll(faulty);
        doubts.removeIf(path -> asTyped(path).isPublic());
    }

    /** Who may see a page or an attachment in this build. */
    public Visibility of(String path) {
        Visibility asTyped = asTyped(path);
        Hold hold = asTyped.hold();
        return drafts && hold != null && hold.isLiftedForDrafts() ? new Visibility(null, asTyped.notebook()) : asTyped;
    }

    /** Whether a page's name makes it the page of a bundle, as Hugo calls a folder with an {@code index}. */
    public static boolean isBundle(String path) {
        return Role.of(path) == Role.INDEX;
    }

    public boolean showsDrafts() {
        return drafts;
    }

    /** Whether a page is a draft or lies among drafts, even if this build publishes those. */
    public boolean isDraft(String path) {
        return DRAFTS.contains(asTyped(path).hold());
    }

    /** The pages that have an error. None is published, and any might have a date that has not come. */
    public SortedSet<String> faulty() {
        return Collections.unmodifiableSortedSet(faulty);
    }

    /** Those of them that show signs of being private or held back, so that any attachment may be theirs. */
    public SortedSet<String> doubts() {
        return Collections.unmodifiableSortedSet(doubts);
    }

    /** Whether a folder is named after a page that is not public, as {@code plans/} is beside the draft {@code plans.md}. */
    public boolean isNamedAfterHiddenPage(String folder) {
        return !namesakeUrls.isEmpty() && namesakeUrls.contains(Urls.folder(folder.substring(root.length())));
    }

    private Visibility asTyped(String path) {
        Visibility above = ofFolder(SitePaths.parent(path));
        Hold own = holdsByPage.get(path);
        String notebook = notebooksByPage.get(path);
        if (own == null && notebook == null) {
            return above;
        }
        return within(above, own, notebook);
    }

    private Visibility ofFolder(String folder) {
        Visibility known = folders.get(folder);
        if (known == null) {
            Visibility above = folder.length() > root.length() ? ofFolder(SitePaths.parent(folder)) : Visibility.PUBLIC;
            Hold hold = holdsByFolder.get(key(folder));
            // A page under _drafts is shown in the folder of the same name outside it, and is as private as that.
            String notebook = notebooksByFolder.getOrDefault(
                    key(folder), notebooksByFolder.get(Urls.folder(folder.substring(root.length()))));
            boolean forDrafts = SitePaths.name(folder).equalsIgnoreCase(Urls.DRAFTS);
            known = within(above, hold == null && forDrafts ? Hold.DRAFTS_FOLDER : hold, notebook);
            folders.put(folder, known);
        }
        return known;
    }

    /** The nearest notebook counts. So does the nearest hold, unless a build of drafts would lift it and not the outer one. */
    private static Visibility within(Visibility outer, @Nullable Hold hold, @Nullable String notebook) {
        String name = requireNonNullElse(notebook, outer.notebook());
        if (name.equals(Header.UNKNOWN_NOTEBOOK)) {
            return new Visibility(Hold.UNCLEAR, name);
        }
        boolean outerStands =
                hold == null || (outer.hold() != null && !outer.hold().isLiftedForDrafts());
        return new Visibility(outerStands ? outer.hold() : hold, name);
    }

    private static @Nullable Hold ownHold(StoredDocument page, Instant now) {
        Header header = page.header();
        Hold hold = header.holds().at(now);
        OffsetDateTime date = header.date();
        boolean early = date != null && date.toEpochSecond() > now.getEpochSecond();
        return hold == null && early && !isInDraftsFolder(page.path()) ? Hold.DATE : hold;
    }

    /** An {@code _index} that is held back holds its folder. So does a headless index, whose folder holds parts of pages. */
    private void hold(String path, Hold hold) {
        holdsByPage.put(path, hold);
        Role role = Role.of(path);
        if (role == Role.LISTING && !OF_THE_PAGE_ALONE.contains(hold)) {
            holdsByFolder.put(key(SitePaths.parent(path)), hold == Hold.UNCLEAR ? hold : Hold.FOLDER_PAGE);
        } else if (role == Role.INDEX && hold == Hold.HEADLESS) {
            holdsByFolder.put(key(SitePaths.parent(path)), hold);
        }
    }

    /** Of two pages that stand for one folder, the one inside it names the notebook. */
    private void mark(String path, @Nullable Header header, String notebook, Placer placer) {
        boolean amongDrafts = isInDraftsFolder(path);
        Set<String> namesakes = placer.namesakes(path, header);
        if (amongDrafts && placer.speaksForOwnFolder(path)) {
            // The page of a folder of drafts does not stand for the folder around that, though they share a URL.
            namesakes.clear();
        }
        Hold hold = holdsByPage.getOrDefault(path, amongDrafts ? Hold.DRAFTS_FOLDER : null);
        if (!notebook.isEmpty() || !drafts || hold == null || !hold.isLiftedForDrafts()) {
            namesakeUrls.addAll(namesakes);
        }
        if (notebook.isEmpty()) {
            return;
        }
        notebooksByPage.put(path, notebook);
        namesakes.forEach(url -> notebooksByFolder.putIfAbsent(url, notebook));
        if (placer.speaksForOwnFolder(path)) {
            notebooksByFolder.put(key(SitePaths.parent(path)), notebook);
        }
    }

    /** A folder's URL, but with each {@code _drafts} kept, so that what one of those says stays inside it. */
    private String key(String folder) {
        return folder.length() <= root.length()
                ? Urls.HOME
                : key(SitePaths.parent(folder)) + Urls.slug(SitePaths.name(folder)) + "/";
    }

    private static boolean isInDraftsFolder(String path) {
        return path.indexOf('_') >= 0 && SitePaths.isUnder(Casing.lower(path), Urls.DRAFTS);
    }
}
