package sheaf.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.plan.Output;
import sheaf.site.settings.BaseUrl;
import sheaf.text.Html;

/** Finds the pages that neither another page's text nor their folder's page, as its template shows it, links to. */
final class Orphans {
    private static final Pattern HREF = Pattern.compile("href=[\"']?([^\"'\\s>#]+)");

    private final Snapshot site;
    private final SharedTraces traces;
    private final SiteRenderer renderer = new SiteRenderer();

    /** By the key of a folder's page, whether it links to a page. */
    private final Map<String, Predicate<Page>> listings = new HashMap<>();

    Orphans(Snapshot site, SharedTraces traces) {
        this.site = site;
        this.traces = traces;
    }

    /** Takes the keys of the pages that text links to. */
    List<Diagnostic> find(Set<String> linked) {
        List<Diagnostic> orphans = new ArrayList<>();
        for (Page page : site.catalog().sourcePages()) {
            // Posts and folders' pages are reached through other lists.
            if (page.kind() == Page.Kind.PAGE
                    && !linked.contains(page.key())
                    && !page.url().equals(Urls.HOME)
                    && site.catalog().list(Listing.CHILDREN, page).isEmpty()
                    && !isListed(page)) {
                orphans.add(Diagnostic.warning(
                        Position.of(page.key()),
                        "no page links to this orphan",
                        "Link to it from a page where readers would look for it."));
            }
        }
        return orphans;
    }

    private boolean isListed(Page page) {
        Page folder = site.catalog().parent(page);
        return folder != null
                && listings.computeIfAbsent(folder.key(), key -> linksOf(folder))
                        .test(page);
    }

    private Predicate<Page> linksOf(Page folder) {
        var output = new Output.Rendered(Urls.file(folder.url()), Output.Form.PAGE, folder.id(), 1);
        try {
            Set<String> links = HREF.matcher(renderer.render(output, new Recorder(site, traces)))
                    .results()
                    .map(match -> match.group(1))
                    .collect(Collectors.toSet());
            BaseUrl base = site.settings().base();
            return page -> links.contains(Html.escape(base.link(page.url())))
                    || links.contains(Html.escape(base.absolute(page.url())));
        } catch (SiteException reportedByABuild) {
            // While its template is broken, nothing can be said of what a folder's page leaves out.
            return page -> true;
        }
    }
}
