package sheaf.inspect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.files.SitePaths;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.pipeline.source.SitePlan;
import sheaf.render.fact.Snapshot;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Notebook;
import sheaf.site.include.Inclusion;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkFaults;
import sheaf.site.link.LinkTarget;
import sheaf.site.plan.Plan;
import sheaf.text.Percent;

/** Follows every link in the published sources. */
final class LinkCheck {
    private final Snapshot site;
    private final Plan plan;
    private final Collection<Diagnostic> found;
    private final Lazy<List<String>> names = new Lazy<>(this::listNames);
    private final Lazy<List<String>> urls = new Lazy<>(this::listUrls);
    private final Map<String, Optional<String>> suggestions = new HashMap<>();
    private final Set<String> reached = new HashSet<>();

    LinkCheck(SitePlan sitePlan, Collection<Diagnostic> found) {
        this(sitePlan.site(), sitePlan.plan(), found);
    }

    private LinkCheck(Snapshot site, Plan plan, Collection<Diagnostic> found) {
        this.site = site;
        this.plan = plan;
        this.found = found;
    }

    /** Gives the keys of the pages that the text of another links to. */
    Set<String> run() {
        site.catalog().content().published().forEach(listed -> followAll(listed.path()));
        for (Notebook notebook : site.catalog().notebooks()) {
            var within = new LinkCheck(site.within(notebook), plan, found);
            notebook.sourcePages().forEach(page -> within.followAll(page.key()));
        }
        return reached;
    }

    private void followAll(String path) {
        for (Section section :
                site.documents().sections(requireNonNull(site.documents().find(path)))) {
            for (Chunk chunk : section.chunks()) {
                chunk.body().links().forEach(link -> follow(path, link));
            }
        }
    }

    private void follow(String from, PlacedGap placed) {
        Gap.Link link = placed.link();
        if (!link.isInSite()) {
            return;
        }
        boolean byName = link.isByName();
        LinkTarget target =
                byName ? site.links().byName(from, link.target()) : site.links().byUrl(from, link.target());
        var at = new Position(from, placed.line(), placed.column());
        if (!target.rivals().isEmpty()) {
            LinkFaults.Fault fault = LinkFaults.ambiguous(link.target(), target);
            found.add(Diagnostic.warning(at, fault.message(), fault.hint()));
        }
        if (target.isAbsent()) {
            String name = SitePaths.name(target.key());
            report(
                    at,
                    LinkFaults.absent(target),
                    target.kind() == LinkTarget.Kind.MISSING ? nearest(name, names) : Optional.empty());
        } else if (target.kind() == LinkTarget.Kind.ELSEWHERE && !target.url().isEmpty() && !isWritten(target.url())) {
            String hint = link.target().startsWith("www.")
                    ? "Put https:// before the address of another site."
                    : "Add the file, or mend the link.";
            report(
                    at,
                    new LinkFaults.Fault("nothing is published at " + target.url(), hint),
                    nearest(target.url(), urls));
        } else if (target.kind() == LinkTarget.Kind.PAGE) {
            if (!target.key().equals(from)) {
                reached.add(target.key());
            }
            checkAnchor(at, target, byName);
        }
    }

    /** A wikilink may name a heading in several ways. A URL must give an id, or what a build turns into one. */
    private void checkAnchor(Position at, LinkTarget target, boolean byName) {
        int hash = target.suffix().indexOf('#');
        String typed = target.suffix().substring(hash + 1);
        String part = byName ? typed : Percent.decode(typed);
        if (hash < 0 || part.isEmpty() || (!byName && (part.equals("top") || part.startsWith(":~:")))) {
            return;
        }
        Anchors anchors = site.links().anchors(site.documents(), target.key());
        Anchors.Place place = anchors == null ? null : anchors.find(part);
        if (anchors != null
                && (byName || !isIncluded(part, target.key()))
                && (place == null
                        || !(byName
                                || Anchors.isHeadingText(part)
                                || place.anchor().id().equals(part)))) {
            List<String> known = anchors.places().stream()
                    .map(Anchors.Place::anchor)
                    .map(anchor -> byName && !anchor.text().isEmpty() ? anchor.text() : anchor.id())
                    .toList();
            report(at, LinkFaults.noAnchor(target.key(), part), Spelling.nearest(part, known));
        }
    }

    /** Whether a page has an id in the text that it includes. */
    private boolean isIncluded(String id, String page) {
        return Inclusion.flattened(site.includes(page)).stream()
                .flatMap(inclusion -> inclusion.anchors().stream())
                .anyMatch(anchor -> anchor.id().equals(id));
    }

    private boolean isWritten(String url) {
        return plan.outputs().containsKey(Urls.file(url)) || plan.outputs().containsKey(Urls.file(url + "/"));
    }

    private Optional<String> nearest(String typed, Supplier<List<String>> known) {
        return suggestions.computeIfAbsent(typed, unused -> Spelling.nearest(typed, known.get()));
    }

    private void report(Position at, LinkFaults.Fault fault, Optional<String> nearest) {
        found.add(Diagnostic.error(
                at,
                fault.message(),
                nearest.map(name -> "Did you mean \"" + name + "\"?").orElse(fault.hint())));
    }

    private List<String> listNames() {
        List<String> all = new ArrayList<>();
        for (Page page : site.catalog().sourcePages()) {
            String name = SitePaths.name(page.key());
            all.addAll(List.of(name, SitePaths.withoutExtension(name), page.title()));
            all.addAll(requireNonNull(page.header()).aliases());
        }
        site.catalog().content().attachments().forEach(path -> all.add(SitePaths.name(path)));
        return all;
    }

    private List<String> listUrls() {
        List<String> all = new ArrayList<>();
        plan.outputs().keySet().forEach(path -> all.add(Urls.ofFile(path)));
        site.catalog()
                .content()
                .attachments()
                .forEach(
                        path -> all.add(Urls.attachment(site.catalog().content().relative(path))));
        return all;
    }
}
