package sheaf.serve.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.build.Desk;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.Document;
import sheaf.site.Page;
import sheaf.site.fact.Snapshot;
import sheaf.site.link.Target;
import sheaf.store.Documents;
import sheaf.store.Reference;
import sheaf.store.StoredDocument;

/** The site before and after one page has moved. Paths are those of source files. */
final class Move {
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
        static State of(Desk desk, Documents documents) {
            return new State(new Site(desk.suppose(documents, false)), new Site(desk.suppose(documents, true)));
        }

        Target resolve(String source, Reference reference) {
            Target target = built.seenFrom(source).links().resolve(source, reference);
            return target.isAbsent() || target.kind() == Target.Kind.ELSEWHERE || built.page(source) == null
                    ? withDrafts.seenFrom(source).links().resolve(source, reference)
                    : target;
        }
    }

    private final String from;
    private final String to;
    private final State before;
    private final State after;

    /** The document is the page as parsed at its new path. Throws {@link RpcError} if it cannot go there. */
    Move(Desk desk, String from, String to, Document moved) {
        this.from = from;
        this.to = to;
        Documents documents = desk.site().documents();
        before = State.of(desk, documents);
        after = State.of(desk, documents.without(from).with(to, moved));
        List<Diagnostic> faults = new ArrayList<>(moved.diagnostics());
        if (errors(after).size() > errors(before).size()) {
            faults.addAll(errors(after));
            faults.removeAll(errors(before));
        }
        faults.stream().filter(Diagnostic::isError).findFirst().ifPresent(fault -> {
            throw Errors.refused("The page was not moved. " + Errors.sentence(fault));
        });
        checkPrivacy();
    }

    /** Where a source file is after the move. */
    String placeOf(String source) {
        return source.equals(from) ? to : source;
    }

    /** From the content's root. */
    String relative(String source) {
        return before.built.open.catalog().content().relative(source);
    }

    /** All the other pages that could be parsed, in order of path. */
    List<String> otherSources() {
        Stream<String> open =
                before.withDrafts.open.catalog().content().published().stream().map(StoredDocument::path);
        return Stream.concat(open, before.withDrafts.privateSources().stream())
                .distinct()
                .sorted()
                .filter(source -> !source.equals(from))
                .toList();
    }

    /** The pages whose links are not known, since they have errors. */
    List<String> brokenSources() {
        return before.built.open.documents().all().stream()
                .filter(StoredDocument::isBroken)
                .map(StoredDocument::path)
                .sorted()
                .toList();
    }

    /** Whether the new path holds a sign that would end a wikilink's name. */
    boolean defiesWikilinks() {
        return relative(to).chars().anyMatch(c -> "[]|".indexOf(c) >= 0);
    }

    /** The values of the moved page's variables that look like names of files. */
    List<String> mentions() {
        return requireNonNull(after.built.open.documents().find(to)).mentions();
    }

    Target resolveBefore(String source, Reference reference) {
        return before.resolve(source, reference);
    }

    Target resolveAfter(String source, Reference reference) {
        return after.resolve(placeOf(source), reference);
    }

    /** Where a page is after the move; null if it has no URL of its own. */
    @Nullable
    String urlAfter(String key) {
        Page page = after.withDrafts.page(placeOf(key));
        return page == null ? null : page.url();
    }

    /** The URL at which the page was published, if nothing is there any more. A private page has no redirects. */
    @Nullable
    String abandonedUrl() {
        Page page = before.built.open.catalog().page(from);
        return page == null || after.built.open.catalog().at(page.url()) != null ? null : page.url();
    }

    /** A folder can be what makes a page private, and a page what makes its folder so. */
    private void checkPrivacy() {
        for (String source : before.withDrafts.privateSources()) {
            if (after.withDrafts.open.catalog().page(placeOf(source)) != null) {
                throw Errors.refused("The page was not moved, since " + relative(source)
                        + " would no longer be private. Give that page an encrypt variable of its own first.");
            }
        }
    }

    private static List<Diagnostic> errors(State state) {
        return state.built.open.catalog().problems().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
