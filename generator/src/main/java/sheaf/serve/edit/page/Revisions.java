package sheaf.serve.edit.page;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Encoding;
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
import sheaf.serve.edit.screen.Views;
import sheaf.store.history.Revision;

/** Showing, comparing and restoring a page's earlier texts. */
public record Revisions(
        EditedSite site, ContentFolder folder, PageWriter changes, Views views, MovedPages moved, PrivacyGuard guard)
        implements Feature {
    private static final Parameter<Long> REVISION =
            Parameter.required("revision", ParameterType.INTEGER, "One that page.history gave.");
    private static final Parameter<String> BEFORE =
            Parameter.required("before", ParameterType.STRING, "The older text.");
    private static final Parameter<String> AFTER = Parameter.required("after", ParameterType.STRING, "The newer text.");

    @Override
    public List<Method> methods() {
        return List.of(
                new Method(
                        "page.history",
                        "Lists a page's earlier texts, from the newest.",
                        List.of(Pages.PATH),
                        this::history),
                new Method("page.revision", "Gives one earlier text.", List.of(Pages.PATH, REVISION), this::revision),
                new Method(
                        "page.restore",
                        "Puts an earlier text back, adapted to any move since then. The text that it replaces is kept.",
                        List.of(Pages.PATH, REVISION, Pages.VERSION_IF_ANY, PrivacyGuard.CONFIRM),
                        this::restore),
                new Method(
                        "text.diff", "Compares two texts, by line and word.", List.of(BEFORE, AFTER), this::compare));
    }

    @Override
    public List<Screen> screens() {
        return List.of(new Screen("history", "History", "editor/history.html", false, this::show));
    }

    private Object history(Call call) {
        return changes.history().of(folder.page(call.get(Pages.PATH)).path()).stream()
                .map(revision -> describe(revision, revision.time().toString()))
                .toList();
    }

    private Object revision(Call call) {
        return Results.of(
                "source",
                earlier(folder.page(call.get(Pages.PATH)), call.get(REVISION)).text());
    }

    private Object restore(Call call) {
        ContentFile file = folder.page(call.get(Pages.PATH));
        FileSnapshot present = moved.expect(file, call.find(Pages.VERSION_IF_ANY));
        FileSnapshot restored = restored(file, present, call.get(REVISION));
        guard.check(PrivacyGuard.Edit.writing(file, restored.bytes()), call);
        return changes.replace("restore", file, present, restored);
    }

    private Object compare(Call call) {
        List<?> lines = Differences.between(Encoding.plain(call.get(BEFORE)), Encoding.plain(call.get(AFTER)));
        return Results.of(
                "lines", lines, "html", views.render("editor/differences.html", "", "", Results.of("lines", lines)));
    }

    /** Shows what restoring the chosen revision would do, and what its change did. The newest is chosen at first. */
    private Map<String, @Nullable Object> show(Map<String, String> query) {
        ContentFile file = folder.page(query.getOrDefault("path", ""));
        FileSnapshot present = file.find();
        List<Revision> all = changes.history().of(file.path());
        ZoneId zone = site.withSandbox(sandbox -> sandbox.site().settings().zone());
        List<?> described = all.stream()
                .map(revision -> describe(revision, revision.time().atZone(zone).toOffsetDateTime()))
                .toList();
        var variables =
                Results.of("path", file.path(), "version", FileSnapshot.versionOf(present), "revisions", described);
        if (!all.isEmpty()) {
            int chosen = Math.max(
                    0,
                    all.stream()
                            .map(revision -> Long.toString(revision.id()))
                            .toList()
                            .indexOf(query.get("revision")));
            long id = all.get(chosen).id();
            String now = present == null ? "" : present.text();
            String replacement =
                    chosen == 0 ? now : earlier(file, all.get(chosen - 1).id()).text();
            variables.put("chosen", described.get(chosen));
            variables.put(
                    "restoring",
                    Differences.between(now, restored(file, present, id).text()));
            variables.put("change", Differences.between(earlier(file, id).text(), replacement));
        }
        return variables;
    }

    /** What a restore writes: the revision's own bytes, unless the page has moved since. */
    private FileSnapshot restored(ContentFile file, @Nullable FileSnapshot present, long revision) {
        FileSnapshot old = earlier(file, revision);
        List<Revision> since = changes.history().of(file.path()).stream()
                .filter(each -> each.id() >= revision)
                .toList();
        if (since.stream().noneMatch(each -> each.action().equals("move"))) {
            return old;
        }
        FileSnapshot latest =
                present != null ? present : earlier(file, since.get(0).id());
        return old.withText(moved.adapt(old.text(), since.get(since.size() - 1).path(), file, latest.text()));
    }

    private FileSnapshot earlier(ContentFile file, long revision) {
        byte[] bytes = changes.history().bytes(file.path(), revision);
        if (bytes == null) {
            throw EditorErrors.NOT_FOUND.error(file.path() + " has no revision " + revision + ".", null);
        }
        return new FileSnapshot(file.source(), bytes);
    }

    private static Map<String, @Nullable Object> describe(Revision revision, Object time) {
        return Results.of(
                "revision",
                revision.id(),
                "time",
                time,
                "action",
                revision.action(),
                "path",
                revision.path(),
                "size",
                revision.size());
    }
}
