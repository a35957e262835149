package sheaf.serve.edit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import sheaf.diagnostic.SiteException;
import sheaf.files.RealPaths;
import sheaf.render.fact.Author;
import sheaf.rpc.InterfacePage;
import sheaf.rpc.Method;
import sheaf.rpc.RpcError;
import sheaf.rpc.Service;
import sheaf.serve.edit.comment.CommentFolder;
import sheaf.serve.edit.comment.Moderation;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.PageWriter;
import sheaf.serve.edit.content.PrivacyGuard;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.move.MovedPages;
import sheaf.serve.edit.page.ImageUploads;
import sheaf.serve.edit.page.Moves;
import sheaf.serve.edit.page.Pages;
import sheaf.serve.edit.page.Previews;
import sheaf.serve.edit.page.Revisions;
import sheaf.serve.edit.screen.CreationLinks;
import sheaf.serve.edit.screen.Feature;
import sheaf.serve.edit.screen.Screen;
import sheaf.serve.edit.screen.ShownPage;
import sheaf.serve.edit.screen.Views;
import sheaf.store.history.History;

/** The editor of one site. Threads may share it, and take turns. */
public final class Editor {
    /** The API's name under {@link Screen#PREFIX}. */
    public static final String API = "rpc";

    private final Author author;
    private final Views views;
    private final Moderation moderation;
    private final Service service;
    private final Map<String, Screen> screens = new LinkedHashMap<>();

    /** Writes nothing until a page is changed. */
    public Editor(Path root, EditedSite site) {

        Path real = RealPaths.site(root);
        var folder = new ContentFolder(real, site);
        var history = new History(real);
        var changes = new PageWriter(site, history);
        var guard = new PrivacyGuard(site);
        var moved = new MovedPages(site, folder, history);
        author = new CreationLinks(folder);
        views = new Views(site, folder);
        var comments = new CommentFolder(site, folder);
        moderation = new Moderation(site, comments);
        List<Feature> features = List.of(
                new Pages(site, folder, changes, moved, guard),
                new Moves(site, folder, changes, comments, moved, guard),
                new Revisions(site, folder, changes, views, moved, guard),
                new Previews(site, folder),
                new ImageUploads(site, folder, guard),
                moderation);
        List<Method> methods = new ArrayList<>();
        for (Feature feature : features) {
            feature.methods().forEach(method -> methods.add(guarded(method)));
            feature.screens().forEach(screen -> screens.put(screen.name(), screen));
        }
        var manual = new InterfacePage("The methods that edit this site.", methods, EditorErrors.ALL);
        screens.put(
                API,
                new Screen(API, "API", InterfacePage.TEMPLATE, true, query -> manual.variables(Screen.PREFIX + API)));
        // A line of the log would quote a page's text, which may hold a password.
        service = new Service(methods, line -> {});
    }

    /** The visitor who has the token, as rendering knows them. */
    public Author author() {
        return author;
    }

    /** The reply to a JSON-RPC request or batch. Notifications have none. */
    public Optional<String> answer(String request) {
        return service.answer(request);
    }

    public boolean hasScreen(String name) {
        return screens.containsKey(name);
    }

    /** Throws {@link RpcError} if the query cannot be used, or the screen cannot be rendered. */
    public String screen(String name, Map<String, String> query) {
        Screen screen = requireNonNull(screens.get(name));
        return inTurn(() -> {
            var variables = new LinkedHashMap<>(screen.variables().apply(query));
            variables.put(
                    "tabs",
                    screens.values().stream()
                            .filter(Screen::tab)
                            .map(tab -> Results.of(
                                    "title",
                                    tab.title(),
                                    "url",
                                    tab.url(),
                                    "current",
                                    tab.name().equals(name)))
                            .toList());
            return views.render(screen.template(), screen.url(), screen.title(), variables);
        });
    }

    /** The page at a path of the output. Empty if the site as it now is renders none there, or fails to. */
    public Optional<ShownPage> page(String path) {
        try {
            return views.page(path);
        } catch (SiteException reportedByTheBuild) {
            return Optional.empty();
        }
    }

    /** The path of the page to edit when the one at a URL cannot be rendered. The URL is without the base path. */
    public Optional<String> sourceAt(String url) {
        try {
            return views.sourceAt(url);
        } catch (SiteException reportedByTheBuild) {
            return Optional.empty();
        }
    }

    /** How many comments wait for approval. */
    public int waitingComments() {
        return moderation.waiting();
    }

    private Method guarded(Method method) {
        return new Method(
                method.name(),
                method.doc(),
                method.parameters(),
                call -> inTurn(() -> Optional.ofNullable(method.handler().call(call)))
                        .orElse(null));
    }

    /** The caller has the token, so is told whatever went wrong. */
    private synchronized <T> T inTurn(Supplier<T> work) {
        try {
            return work.get();
        } catch (RpcError e) {
            throw e;
        } catch (SiteException e) {
            throw EditorErrors.FAILED.error(EditorErrors.sentence(e.diagnostic()), null);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw EditorErrors.FAILED.error("The editor stopped unexpectedly: " + e, null);
        }
    }
}
