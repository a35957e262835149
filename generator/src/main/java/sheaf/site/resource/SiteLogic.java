package sheaf.site.resource;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.forms.Forms;
import sheaf.logic.Library;
import sheaf.logic.Vocabulary;
import sheaf.logic.content.ContentDefinition;
import sheaf.logic.host.LogicFile;
import sheaf.logic.route.Route;
import sheaf.logic.route.RoutePattern;
import sheaf.logic.route.Router;
import sheaf.logic.statement.StandardElements;
import sheaf.rpc.RpcElements;
import sheaf.site.Lazy;

/** The logic of the site and its themes. It is read when first needed, and a site that has none loads no XML parser. */
public final class SiteLogic {
    private final List<? extends LogicFile> files;
    private final Lazy<Library> library;
    private final Lazy<Router> router = new Lazy<>(() -> Router.of(library()));

    /** The files come highest layer first. */
    public SiteLogic(List<? extends LogicFile> files) {
        this.files = files;
        library = new Lazy<>(() -> Library.read(files, vocabulary()));
    }

    public Library library() {
        return library.get();
    }

    /** The same with a file over all the others, unless it is one of them. */
    public SiteLogic with(LogicFile script) {
        if (files.stream().anyMatch(file -> file.displayPath().equals(script.displayPath()))) {
            return this;
        }
        List<LogicFile> all = new ArrayList<>(List.of(script));
        all.addAll(files);
        return new SiteLogic(all);
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public List<Diagnostic> faults() {
        return isEmpty() ? List.of() : library().faults();
    }

    public boolean hasChunkTag(String type) {
        return !isEmpty() && library().chunkTag(type) != null;
    }

    public List<String> dataNames() {
        return isEmpty() ? List.of() : library().dataNames();
    }

    public List<Route> routes() {
        return isEmpty() ? List.of() : router.get().routes();
    }

    /** The URLs of the route with this name, if the site has one. */
    public @Nullable RoutePattern route(String name) {
        return isEmpty() ? null : router.get().named(name);
    }

    /** Every element that a site's logic may use. */
    private static Vocabulary vocabulary() {
        var vocabulary = StandardElements.vocabulary();
        RpcElements.addTo(vocabulary);
        Router.addTo(vocabulary);
        ContentDefinition.addTo(vocabulary);
        Forms.addTo(vocabulary);
        return vocabulary;
    }
}
