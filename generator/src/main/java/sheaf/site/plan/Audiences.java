package sheaf.site.plan;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import sheaf.markup.Hold;
import sheaf.site.Lazy;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Catalogs;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.content.SiteFiles;
import sheaf.site.content.Visibility;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkResolver;
import sheaf.site.settings.Settings;
import sheaf.site.source.PageSources;
import sheaf.store.document.Reference;
import sheaf.store.document.StoredDocument;

/** Who could read each content file if the site were published now. Two of these show what an edit would expose. */
public final class Audiences {
    /** Stands for all readers among the names of notebooks. */
    private static final String EVERYONE = "";

    private final SiteFiles files;
    private final Content content;
    private final Attachments attachments;
    private final Map<String, Set<String>> readers = new HashMap<>();
    private final Map<String, LinkResolver> resolvers = new HashMap<>();
    private final Supplier<Map<String, List<Reference>>> references;

    private Audiences(SiteFiles files, Settings settings, Instant time) {
        this.files = files;
        content = Content.of(files, settings, false, time);
        references = new Lazy<>(files.documents()::references);
        Catalog catalog = new Catalogs(content, settings).main();
        attachments = new Attachments(content, files, graph(EVERYONE, catalog));
        for (StoredDocument page : files.documents().all()) {
            // A page with an error counts too, since it will be published once it is mended.
            Visibility visibility = content.rule().of(page.path());
            if (visibility.hold() == null) {
                admit(visibility.notebook(), page.path());
            }
        }
        attachments.published().forEach(path -> admit(EVERYONE, path));
        for (Notebook notebook : catalog.notebooks()) {
            attachments
                    .encrypted(notebook, graph(notebook.name(), notebook.catalog()))
                    .forEach(path -> admit(notebook.name(), path));
        }
    }

    /**
     * The files that are private or held back before an edit, and that have new readers after it, at once or when their
     * date comes. Drafts count as held back, whatever a preview shows.
     *
     * @param moved the new path of each file that the edit moves
     * @param typed the pages whose text the author has typed; these, and the files that they show, are left out
     */
    public static SortedSet<String> exposed(
            SiteFiles before,
            SiteFiles after,
            Settings settings,
            Instant now,
            Map<String, String> moved,
            Set<String> typed) {
        var present = new Audiences(before, settings, now);
        SortedSet<String> exposed = present.exposedIn(() -> new Audiences(after, settings, now), moved, typed);
        if (!Collections.disjoint(present.content.heldBack().keySet(), Set.of(Hold.DATE, Hold.PUBLISH_DATE))) {
            exposed.addAll(new Audiences(before, settings, Instant.MAX)
                    .exposedIn(() -> new Audiences(after, settings, Instant.MAX), moved, typed));
        }
        return exposed;
    }

    private SortedSet<String> exposedIn(Supplier<Audiences> edited, Map<String, String> moved, Set<String> typed) {
        SortedSet<String> exposed = new TreeSet<>(files.paths());
        files.documents().all().forEach(page -> exposed.add(page.path()));
        exposed.removeIf(path -> !isWithheld(path));
        if (exposed.isEmpty()) {
            return exposed;
        }
        Audiences after = edited.get();
        exposed.removeIf(path -> !isExposed(path, after, moved.getOrDefault(path, path)));
        for (String page : typed) {
            boolean opened = exposed.remove(page);
            for (String path : after.shownBy(page)) {
                // A page that keeps its readers may show them a file of its own place, unless another hidden page has
                // it.
                boolean own = content.rule()
                                .of(path)
                                .isSeenFrom(content.rule().of(page).notebook())
                        && !attachments.isUsedByOtherHiddenPage(path, page)
                        && after.readersOf(page).containsAll(after.readersOf(path));
                if (opened || own) {
                    exposed.remove(path);
                }
            }
        }
        return exposed;
    }

    private boolean isWithheld(String path) {
        if (!Content.isPublishable(files.layout(), path) || readersOf(path).contains(EVERYONE)) {
            return false;
        }
        return isPage(path) || attachments.isWithheld(path);
    }

    private boolean isExposed(String path, Audiences after, String newPath) {
        if (!readersOf(path).containsAll(after.readersOf(newPath))) {
            return true;
        }
        // While a page has an error, the plan holds back files that it will publish once the page is mended.
        return !isPage(path)
                && attachments.belongsToHiddenPage(path)
                && after.files.paths().contains(newPath)
                && after.attachments.isFree(newPath);
    }

    private boolean isPage(String path) {
        return files.documents().find(path) != null || PageSources.givesPages(path);
    }

    private Set<String> readersOf(String path) {
        return readers.getOrDefault(path, Set.of());
    }

    /** The attachments that a page links to or embeds, or that its variables name. */
    private Set<String> shownBy(String page) {
        StoredDocument document = files.documents().find(page);
        LinkResolver resolver = resolvers.get(content.rule().of(page).notebook());
        return document == null || resolver == null
                ? Set.of()
                : LinkGraph.attachmentsOf(document, references.get().getOrDefault(page, List.of()), resolver);
    }

    private void admit(String reader, String path) {
        Set<String> known = readers.computeIfAbsent(path, unused -> new HashSet<>());
        if (!known.contains(EVERYONE)) {
            known.add(reader);
        }
    }

    private Supplier<LinkGraph> graph(String reader, Catalog catalog) {
        var resolver = new LinkResolver(catalog);
        resolvers.put(reader, resolver);
        return new Lazy<>(() -> new LinkGraph(catalog, resolver, references.get()));
    }
}
