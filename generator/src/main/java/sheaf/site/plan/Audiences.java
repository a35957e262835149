package sheaf.site.plan;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import sheaf.files.SitePaths;
import sheaf.markup.DocumentParser;
import sheaf.site.Catalog;
import sheaf.site.Content;
import sheaf.site.Lazy;
import sheaf.site.Notebook;
import sheaf.site.Settings;
import sheaf.site.SiteFiles;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkResolver;
import sheaf.store.Reference;
import sheaf.store.StoredDocument;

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

    /** Drafts count as held back, whatever a preview shows. */
    public Audiences(SiteFiles files, Settings settings, Instant now) {
        this.files = files;
        content = Content.of(files, settings, false, now);
        references = new Lazy<>(files.documents()::references);
        var catalog = new Catalog(content, settings);
        attachments = new Attachments(content, files, graph(EVERYONE, catalog));
        content.published().forEach(page -> admit(EVERYONE, page.path()));
        attachments.published().forEach(path -> admit(EVERYONE, path));
        for (Notebook notebook : catalog.notebooks()) {
            notebook.catalog().content().published().forEach(page -> admit(notebook.name(), page.path()));
            attachments
                    .encrypted(notebook, graph(notebook.name(), notebook.catalog()))
                    .forEach(path -> admit(notebook.name(), path));
        }
    }

    /**
     * The files that are private or held back here, and that have new readers after an edit.
     *
     * @param moved the new path of each file that the edit moves
     * @param typed the pages whose variables the author has typed; these, and the files that they show, are left out
     */
    public SortedSet<String> exposedIn(Supplier<Audiences> edited, Map<String, String> moved, Set<String> typed) {
        SortedSet<String> exposed = new TreeSet<>(files.paths());
        exposed.removeIf(path -> !isWithheld(path));
        if (exposed.isEmpty()) {
            return exposed;
        }
        Audiences after = edited.get();
        exposed.removeIf(path -> readersOf(path).containsAll(after.readersOf(moved.getOrDefault(path, path))));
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
        return DocumentParser.isPage(SitePaths.name(path))
                ? !content.rule().of(path).isPublic()
                : attachments.isWithheld(path);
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
