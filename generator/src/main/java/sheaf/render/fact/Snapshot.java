package sheaf.render.fact;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import sheaf.site.Lazy;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Notebook;
import sheaf.site.comment.Approved;
import sheaf.site.content.SiteFiles;
import sheaf.site.include.Includes;
import sheaf.site.include.Inclusion;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkResolver;
import sheaf.site.plan.Plan;
import sheaf.site.resource.Resources;
import sheaf.site.settings.Settings;
import sheaf.store.document.Documents;

/** The site as one build sees it: all that questions are asked of. */
public record Snapshot(
        Settings settings,
        Catalog catalog,
        LinkResolver links,
        Supplier<LinkGraph> graph,
        Plan plan,
        SiteFiles files,
        Resources resources,
        Approved comments,
        Instant now) {
    public Documents documents() {
        return files.documents();
    }

    /** What each include in a page's source shows. The files are read anew at each call. */
    public List<Inclusion> includes(String path) {
        return Includes.of(path, files, catalog.content().rule(), settings, resources);
    }

    /** The site as one page sees it: from within its notebook if it is private. */
    public Snapshot seenFrom(String key) {
        String name = catalog.notebookOf(key);
        return catalog.notebooks().stream()
                .filter(notebook -> notebook.name().equals(name))
                .findFirst()
                .map(this::within)
                .orElse(this);
    }

    /** The site as a notebook's pages see it. */
    public Snapshot within(Notebook notebook) {
        var resolver = new LinkResolver(notebook.catalog());
        Supplier<LinkGraph> own = new Lazy<>(
                () -> new LinkGraph(notebook.catalog(), resolver, documents().references()));
        return new Snapshot(settings, notebook.catalog(), resolver, own, plan, files, resources, comments, now);
    }

    /** The same site at another time. */
    public Snapshot at(Instant time) {
        return new Snapshot(settings, catalog, links, graph, plan, files, resources, comments, time);
    }
}
