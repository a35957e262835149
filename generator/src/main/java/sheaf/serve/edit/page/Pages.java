package sheaf.serve.edit.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Encoding;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.render.fact.Snapshot;
import sheaf.rpc.Call;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.FileSnapshot;
import sheaf.serve.edit.content.PageWriter;
import sheaf.serve.edit.content.PrivacyGuard;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.move.MovedPages;
import sheaf.serve.edit.screen.Feature;
import sheaf.serve.edit.screen.Screen;
import sheaf.site.Page;
import sheaf.store.document.StoredDocument;

/** Listing, reading, saving and deleting pages. */
public record Pages(EditedSite site, ContentFolder folder, PageWriter changes, MovedPages moved, PrivacyGuard guard)
        implements Feature {
    static final Parameter<String> PATH =
            Parameter.required("path", ParameterType.STRING, "The page, from the content folder.");
    static final Parameter<String> SOURCE =
            Parameter.required("source", ParameterType.STRING, "The page's whole text.");
    static final Parameter<String> VERSION =
            Parameter.required("version", ParameterType.STRING, "The version that page.get or the last change gave.");
    static final Parameter<String> VERSION_IF_ANY = Parameter.optional(
            "version", ParameterType.STRING, null, VERSION.doc() + " None if the page does not exist.");

    @Override
    public List<Method> methods() {
        return List.of(
                new Method("page.list", "Lists the pages, drafts too, in order of path.", List.of(), call -> list()),
                new Method("page.get", "Gives a page's text and version.", List.of(PATH), this::get),
                new Method(
                        "page.save",
                        "Writes a page, and answers once the site is rebuilt.",
                        List.of(PATH, SOURCE, VERSION_IF_ANY, PrivacyGuard.CONFIRM),
                        this::save),
                new Method(
                        "page.delete",
                        "Deletes a page. Its history stays.",
                        List.of(PATH, VERSION, PrivacyGuard.CONFIRM),
                        this::delete),
                new Method("site.build", "Looks at every source, and builds.", List.of(), call -> build()));
    }

    @Override
    public List<Screen> screens() {
        return List.of(
                new Screen(
                        "pages",
                        "Pages",
                        "editor/pages.html",
                        true,
                        query -> Results.of("pages", listForScreen(), "deleted", deleted())),
                new Screen(
                        "edit",
                        "Edit",
                        "editor/edit.html",
                        false,
                        query -> Results.of(
                                "path",
                                query.getOrDefault("path", ""),
                                "wanted_title",
                                query.getOrDefault("title", ""))));
    }

    private List<Map<String, @Nullable Object>> list() {
        return site.withSandbox(sandbox -> {
            Snapshot built = sandbox.site();
            return built.documents().all().stream()
                    .sorted(Comparator.comparing(StoredDocument::path))
                    .map(document -> {
                        Page page = built.seenFrom(document.path()).catalog().page(document.path());
                        return Results.of(
                                "path", built.catalog().content().relative(document.path()),
                                "title",
                                        page != null
                                                ? page.title()
                                                : document.header().title(),
                                "url", Results.url(built, document.path()));
                    })
                    .toList();
        });
    }

    private List<?> listForScreen() {
        List<Map<String, @Nullable Object>> pages = list();
        pages.forEach(page -> page.put("editable", folder.findPage(String.valueOf(page.get("path"))) != null));
        return pages;
    }

    private List<String> deleted() {
        List<String> paths = changes.history().pages();
        return site.withSandbox(sandbox -> paths.stream()
                .filter(path -> sandbox.site()
                                .documents()
                                .find(sandbox.site().catalog().content().root() + path)
                        == null)
                .toList());
    }

    private Object get(Call call) {
        ContentFile file = folder.page(call.get(PATH));
        FileSnapshot contents = file.read();
        return Results.of(
                "path",
                file.path(),
                "source",
                contents.text(),
                "version",
                contents.version(),
                "url",
                changes.url(file));
    }

    private Object save(Call call) {
        ContentFile file = folder.page(call.get(PATH));
        String source = Encoding.plain(call.get(SOURCE));
        FileSnapshot old = moved.expect(file, call.find(VERSION_IF_ANY), source);
        FileSnapshot next;
        try {
            next = requireNonNullElse(old, new FileSnapshot(file.source(), new byte[0]))
                    .withText(source);
        } catch (SiteException e) {
            throw EditorErrors.refused(EditorErrors.sentence(e.diagnostic()));
        }
        guard.check(PrivacyGuard.Edit.typing(file, next.bytes()), call);
        return changes.replace("save", file, old, next);
    }

    private Object delete(Call call) {
        ContentFile file = folder.page(call.get(PATH));
        FileSnapshot old = requireNonNull(moved.expect(file, call.get(VERSION)));
        guard.check(PrivacyGuard.Edit.deleting(file), call);
        return changes.delete(file, old);
    }

    private Object build() {
        BuildResult build = site.build();
        return Results.of(
                "succeeded", build.succeeded(),
                "pages", (long) build.pages(),
                "written", (long) build.written(),
                "removed", (long) build.removed(),
                "problems", Results.problems(build, source -> true));
    }
}
