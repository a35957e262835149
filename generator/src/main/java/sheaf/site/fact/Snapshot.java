package sheaf.site.fact;

import java.time.Instant;
import java.util.function.Supplier;
import sheaf.site.Catalog;
import sheaf.site.Resources;
import sheaf.site.Settings;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkResolver;
import sheaf.store.Documents;

/** The site as one build sees it: all that questions are asked of. */
public record Snapshot(
        Settings settings,
        Catalog catalog,
        LinkResolver links,
        Supplier<LinkGraph> graph,
        Documents documents,
        Resources resources,
        Instant now) {}
