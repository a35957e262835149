package sheaf.pipeline.source;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Hold;
import sheaf.render.fact.Snapshot;
import sheaf.site.Lazy;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Catalogs;
import sheaf.site.catalog.Notebook;
import sheaf.site.comment.Approved;
import sheaf.site.content.Content;
import sheaf.site.content.SiteFiles;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkResolver;
import sheaf.site.plan.Attachments;
import sheaf.site.plan.Plan;
import sheaf.site.resource.Resources;
import sheaf.site.settings.Settings;
import sheaf.store.document.Documents;
import sheaf.text.Digest;

/**
 * The site once it has been read and planned, before anything is rendered.
 *
 * @param site as the public pages of the main language see it
 * @param content as this build read it; catalogs that are reused still hold an earlier build's, with the same digest
 * @param structure changes whenever the catalog or an approved comment may have
 * @param links changes whenever the link graph may have
 * @param planned changes whenever the plan may have
 */
public record SitePlan(Snapshot site, Catalogs catalogs, Content content, long structure, long links, long planned) {
    public Plan plan() {
        return site.plan();
    }

    public SiteFiles files() {
        return site.files();
    }

    /** How many pages have a source, private ones too. */
    public int pages() {
        int pages = 0;
        for (Catalog catalog : catalogs.all()) {
            pages += catalog.sourcePages().size();
            for (Notebook notebook : catalog.notebooks()) {
                pages += notebook.sourcePages().size();
            }
        }
        return pages;
    }

    /** How many pages each reason holds back. */
    public Map<Hold, Integer> heldBack() {
        Map<Hold, Integer> counts = new EnumMap<>(Hold.class);
        content.heldBack().forEach((hold, pages) -> counts.put(hold, pages.size()));
        return counts;
    }

    /** Takes over the catalog, link graph and plan of an earlier build where nothing that they rest on has changed. */
    public static SitePlan of(
            Settings settings,
            Content content,
            SiteFiles files,
            Resources resources,
            Instant now,
            @Nullable SitePlan last) {
        Documents documents = files.documents();
        var comments = new Approved(settings, content, resources);
        long structure = Digest.mix(Digest.mix(content.digest(), settings.structureDigest()), comments.digest());
        long links = Digest.mix(structure, content.linksDigest());
        long planned = Digest.mix(structure, Attachments.digest(content, files));
        for (String path : resources.statics().paths()) {
            String source = resources.statics().at(path).get(0).file().path();
            planned = Digest.mix(Digest.mix(planned, source), files.kind(source).name());
        }
        SitePlan same = last != null && last.structure == structure ? last : null;
        Catalogs catalogs = same != null ? same.catalogs : new Catalogs(content, settings);
        Catalog catalog = catalogs.main();
        LinkResolver resolver = same != null ? same.site.links() : new LinkResolver(catalog);
        Supplier<LinkGraph> graph = last != null && last.links == links
                ? last.site.graph()
                : new Lazy<>(() -> new LinkGraph(catalog, resolver, documents.references()));
        Plan plan = last != null && last.planned == planned
                ? last.plan()
                : new Plan(catalogs, settings, resources.statics(), new Attachments(content, files, graph));
        return new SitePlan(
                new Snapshot(settings, catalog, resolver, graph, plan, files, resources, comments, now),
                catalogs,
                content,
                structure,
                links,
                planned);
    }
}
