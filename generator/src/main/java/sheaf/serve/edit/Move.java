package sheaf.serve.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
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
    /** Drafts have links too, and are linked to, but must not take a name from a page that is published. */
    private record State(Snapshot built, Snapshot withDrafts) {
        static State of(Desk desk, Documents documents) {
            return new State(desk.suppose(documents, false), desk.suppose(documents, true));
        }

        Target resolve(String source, Reference reference) {
            Target target = built.links().resolve(source, reference);
            return target.isAbsent()
                            || target.kind() == Target.Kind.ELSEWHERE
                            || built.catalog().page(source) == null
                    ? withDrafts.links().resolve(source, reference)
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
    }

    /** Where a source file is after the move. */
    String placeOf(String source) {
        return source.equals(from) ? to : source;
    }

    /** From the content's root. */
    String relative(String source) {
        return before.built.catalog().content().relative(source);
    }

    /** All the other pages that could be parsed, in order of path. */
    List<String> otherSources() {
        return before.withDrafts.catalog().content().published().stream()
                .map(StoredDocument::path)
                .filter(source -> !source.equals(from))
                .toList();
    }

    /** The values of the moved page's variables that look like names of files. */
    List<String> mentions() {
        return requireNonNull(after.built.documents().find(to)).mentions();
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
        Page page = after.withDrafts.catalog().page(placeOf(key));
        return page == null ? null : page.url();
    }

    /** The URL at which the page was published, if nothing is there any more. */
    @Nullable
    String abandonedUrl() {
        Page page = before.built.catalog().page(from);
        return page == null || after.built.catalog().at(page.url()) != null ? null : page.url();
    }

    private static List<Diagnostic> errors(State state) {
        return state.built.catalog().problems().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
