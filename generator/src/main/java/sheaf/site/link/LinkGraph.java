package sheaf.site.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.catalog.Catalog;
import sheaf.store.document.Reference;
import sheaf.store.document.StoredDocument;
import sheaf.text.Slugs;

/** What follows from all the links in the site together. */
public final class LinkGraph {
    /** A page that links to another, with the sentence around its first link there. */
    public record Backlink(PageId from, String context) {}

    /** A name that wikilinks use and no page has, with the pages that use it. */
    public record Wanted(String name, List<PageId> pages) {}

    private final Map<String, List<Backlink>> backlinks = new HashMap<>();
    private final Map<String, Wanted> wanted = new TreeMap<>();
    private final Set<String> usedByPublished = new HashSet<>();
    private final Set<String> usedByHidden = new HashSet<>();

    /** The references are those of each document, by its path. */
    public LinkGraph(Catalog catalog, LinkResolver resolver, Map<String, List<Reference>> references) {
        for (StoredDocument document : catalog.content().published()) {
            String path = document.path();
            Page page = catalog.page(path);
            for (Reference reference : references.getOrDefault(path, List.of())) {
                LinkTarget target = resolver.resolve(path, reference);
                note(target, usedByPublished);
                if (page != null && page.kind() != Page.Kind.NOT_FOUND) {
                    link(page.id(), reference, target);
                }
            }
            noteMentions(document, resolver, usedByPublished);
        }
        for (StoredDocument document : catalog.content().hidden()) {
            usedByHidden.addAll(attachmentsOf(document, references.getOrDefault(document.path(), List.of()), resolver));
        }
    }

    /** The attachments that a page's links lead to, or that its variables name. */
    public static Set<String> attachmentsOf(
            StoredDocument document, List<Reference> references, LinkResolver resolver) {
        Set<String> used = new HashSet<>();
        references.forEach(reference -> note(resolver.resolve(document.path(), reference), used));
        noteMentions(document, resolver, used);
        return used;
    }

    /** In order of path. */
    public List<Backlink> backlinks(String key) {
        return backlinks.getOrDefault(key, List.of());
    }

    /** In order of name. */
    public List<Wanted> wanted() {
        return List.copyOf(wanted.values());
    }

    public boolean isUsedByPublished(String attachment) {
        return usedByPublished.contains(attachment);
    }

    public boolean isUsedByHidden(String attachment) {
        return usedByHidden.contains(attachment);
    }

    private void link(PageId from, Reference reference, LinkTarget target) {
        if (target.kind() == LinkTarget.Kind.PAGE && !target.key().equals(from.key())) {
            List<Backlink> known = backlinks.computeIfAbsent(target.key(), unused -> new ArrayList<>());
            if (known.isEmpty() || !known.get(known.size() - 1).from.equals(from)) {
                known.add(new Backlink(from, reference.context()));
            }
        } else if (target.kind() == LinkTarget.Kind.MISSING
                && reference.byName()
                && !MediaType.of(target.key()).isMedia()) {
            List<PageId> pages = wanted.computeIfAbsent(
                            Slugs.fold(target.key()), unused -> new Wanted(target.key(), new ArrayList<>()))
                    .pages;
            if (pages.isEmpty() || !pages.get(pages.size() - 1).equals(from)) {
                pages.add(from);
            }
        }
    }

    private static void noteMentions(StoredDocument document, LinkResolver resolver, Set<String> used) {
        for (String mention : document.mentions()) {
            note(resolver.byMention(document.path(), mention), used);
        }
    }

    private static void note(LinkTarget target, Set<String> used) {
        if (target.kind() == LinkTarget.Kind.ATTACHMENT) {
            used.add(target.key());
        }
    }
}
