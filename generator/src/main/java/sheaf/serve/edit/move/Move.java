package sheaf.serve.edit.move;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.pipeline.SiteSandbox;
import sheaf.render.fact.Snapshot;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.link.LinkTarget;
import sheaf.store.document.Documents;
import sheaf.store.document.Reference;
import sheaf.store.document.StoredDocument;

/** The site before and after one page has moved. Paths are those of source files. */
public final class Move {
    /** One site, as each of its pages sees it. A notebook's view is kept, since it takes long to index. */
    private record Site(Snapshot open, Map<String, Snapshot> notebooks) {
        Site(Snapshot open) {
            this(open, new HashMap<>());
        }

        Snapshot seenFrom(String source) {
            String notebook = open.catalog().notebookOf(source);
            return notebook == null ? open : notebooks.computeIfAbsent(notebook, unused -> open.seenFrom(source));
        }

        @Nullable
        Page page(String source) {
            return seenFrom(source).catalog().page(source);
        }

        List<String> privateSources() {
            return open.catalog().notebooks().stream()
                    .flatMap(notebook -> notebook.sourcePages().stream())
                    .map(Page::key)
                    .toList();
        }
    }

    /** Drafts have links too, and are linked to, but must not take a name from a page that is published. */
    private record State(Site built, Site withDrafts) {
        static State of(SiteSandbox sandbox, Documents documents) {
            return new State(new Site(sandbox.suppose(documents, false)), new Site(sandbox.suppose(documents, true)));
        }

        LinkTarget resolve(String source, Reference reference) {
            LinkTarget target = built.seenFrom(source).links().resolve(source, reference);
            return target.isAbsent() || target.kind() == LinkTarget.Kind.ELSEWHERE || built.page(source) == null
                    ? withDrafts.seenFrom(source).links().resolve(source, reference)
                    : target;
        }
    }

    private final String from;
    private final String to;
    private final State before;
    private final State after;

    /**
     * Supposes a move.
     *
     * @param documents the site's, with the page at its old path
     * @param moved the site's, with the page at its new path
     */
    public Move(SiteSandbox sandbox, String from, String to, Documents documents, Documents moved) {
        this.from = from;
        this.to = to;
        before = State.of(sandbox, documents);
        after = State.of(sandbox, moved);
    }

    /** Throws {@link RpcError} if the page cannot go to its new path. */
    public void check() {
        List<Diagnostic> faults = new ArrayList<>(moved().diagnostics());
        if (errors(after).size() > errors(before).size()) {
            faults.addAll(errors(after));
            faults.removeAll(errors(before));
        }
        faults.stream().filter(Diagnostic::isError).findFirst().ifPresent(fault -> {
            throw EditorErrors.refused("The page was not moved. " + EditorErrors.sentence(fault));
        });
    }

    /** Where a source file is after the move. */
    public String placeOf(String source) {
        return source.equals(from) ? to : source;
    }

    /** From the content's root. */
    public String relative(String source) {
        return before.built.open.catalog().content().relative(source);
    }

    /** All the other pages that could be parsed, in order of path. */
    public List<String> otherSources() {
        Stream<String> open =
                before.withDrafts.open.catalog().content().published().stream().map(StoredDocument::path);
        return Stream.concat(open, before.withDrafts.privateSources().stream())
                .distinct()
                .sorted()
                .filter(source -> !source.equals(from))
                .toList();
    }

    /** The pages whose links are not known, since they have errors. */
    public List<String> brokenSources() {
        return before.built.open.documents().all().stream()
                .filter(StoredDocument::isBroken)
                .map(StoredDocument::path)
                .sorted()
                .toList();
    }

    /** Whether the new path holds a sign that would end a wikilink's name. */
    public boolean defiesWikilinks() {
        return relative(to).chars().anyMatch(c -> "[]|".indexOf(c) >= 0);
    }

    /** The values of the moved page's variables that look like names of files. */
    List<String> mentions() {
        return moved().mentions();
    }

    LinkTarget resolveBefore(String source, Reference reference) {
        return before.resolve(source, reference);
    }

    LinkTarget resolveAfter(String source, Reference reference) {
        return after.resolve(placeOf(source), reference);
    }

    /** Where a page is after the move; null if it has no URL of its own. */
    public @Nullable String urlAfter(String key) {
        Page page = after.withDrafts.page(placeOf(key));
        return page == null ? null : page.url();
    }

    /** The URL at which the page was published, if it is no longer there. */
    public @Nullable String abandonedUrl() {
        Page page = before.built.page(from);
        Page moved = after.built.page(to);
        return page == null || (moved != null && moved.url().equals(page.url())) ? null : page.url();
    }

    /** Whether a key, as a source saw it before the move, is that of a generated page. */
    boolean isGenerated(String key, String source) {
        Page page = before.withDrafts.seenFrom(source).catalog().page(key);
        return page != null && page.id().isGenerated();
    }

    /** Why a URL cannot redirect to the moved page; null if it can. */
    public @Nullable String obstacleToRedirect(String url) {
        Catalog catalog = after.built.open.catalog();
        Page occupant = catalog.at(url);
        if (before.built.open.catalog().notebookOf(from) != null || catalog.notebookOf(to) != null) {
            return "a private page has no redirects";
        } else if (occupant == null) {
            return null;
        }
        return (occupant.id().isGenerated() ? "a list of pages" : relative(occupant.key())) + " is there now";
    }

    /** The other pages that redirect from the moved page's new URL, and no longer can. */
    public List<String> displacedRedirects() {
        Page moved = after.built.page(to);
        if (moved == null || before.built.open.catalog().at(moved.url()) != null) {
            return List.of();
        }
        return after.built.open.catalog().sourcePages().stream()
                .filter(page -> !page.key().equals(to))
                .filter(page -> requireNonNull(page.header()).redirects().stream()
                        .map(typed -> Urls.redirect(typed, page.url()))
                        .anyMatch(moved.url()::equals))
                .map(Page::key)
                .toList();
    }

    private StoredDocument moved() {
        return requireNonNull(after.built.open.documents().find(to));
    }

    private static List<Diagnostic> errors(State state) {
        return state.built.open.catalog().problems().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
