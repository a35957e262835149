package sheaf.serve.edit.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.markup.parser.DocumentParser;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.SiteSandbox;
import sheaf.rpc.Call;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.rpc.RpcError;
import sheaf.serve.edit.comment.CommentFolder;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.FileSnapshot;
import sheaf.serve.edit.content.PageWriter;
import sheaf.serve.edit.content.PrivacyGuard;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.move.LinkRewriter;
import sheaf.serve.edit.move.Move;
import sheaf.serve.edit.move.MovedPages;
import sheaf.serve.edit.move.MovedText;
import sheaf.serve.edit.move.Redirects;
import sheaf.serve.edit.move.Respelling;
import sheaf.serve.edit.screen.Feature;
import sheaf.site.comment.Standing;
import sheaf.store.document.Documents;

/** Moving a page, so that every link in the site still leads where it did, and the page keeps its comments. */
public record Moves(
        EditedSite site,
        ContentFolder folder,
        PageWriter changes,
        CommentFolder comments,
        MovedPages earlierMoves,
        PrivacyGuard guard)
        implements Feature {
    private static final Parameter<String> TO =
            Parameter.required("to", ParameterType.STRING, "The new path, which must be free.");
    private static final Parameter<String> VERSION = Parameter.optional(
            "version", ParameterType.STRING, null, "If given, the page must still be at this version.");

    /** All that a move will write, worked out before any of it is. */
    private static final class Plan {
        final Map<ContentFile, FileSnapshot> before = new LinkedHashMap<>();
        final Map<ContentFile, FileSnapshot> after = new LinkedHashMap<>();
        final List<Diagnostic> shortfalls = new ArrayList<>();

        void warn(String source, String message, String hint) {
            shortfalls.add(Diagnostic.warning(Position.of(source), message, hint));
        }
    }

    @Override
    public List<Method> methods() {
        return List.of(new Method(
                "page.move",
                "Moves a page, rewrites the links to it and its own relative links, and redirects its old URL.",
                List.of(Pages.PATH, TO, VERSION, PrivacyGuard.CONFIRM),
                this::move));
    }

    private Object move(Call call) {
        ContentFile from = folder.page(call.get(Pages.PATH));
        ContentFile to = folder.page(call.get(TO));
        String version = call.find(VERSION);
        FileSnapshot page = version == null ? from.read() : requireNonNull(earlierMoves.expect(from, version));
        if (to.find() != null) {
            throw EditorErrors.refused(to.path() + " exists already. Choose another path.");
        } else if (!format(from).equals(format(to))) {
            throw EditorErrors.refused("A move does not change a page's format. Keep the ending ."
                    + SitePaths.extension(from.path()) + ".");
        }
        site.build();
        Plan plan = site.withSandbox(sandbox -> plan(sandbox, from, to, page));
        guard.check(PrivacyGuard.Edit.moving(from, to, plan.after), call);
        FileSnapshot moved = requireNonNull(plan.after.remove(to));
        plan.before.forEach((file, old) -> file.expect(old.version()));
        changes.keep("relink", plan.before);
        changes.keep("move", Map.of(from, page));
        from.moveTo(to, page);
        List<String> rewritten = new ArrayList<>();
        BuildResult build;
        try {
            changes.history().follow(from.path(), to.path());
            to.write(moved.bytes(), page);
            takeComments(from, to, plan);
            plan.after.forEach((file, next) -> relink(file, next, plan, rewritten));
        } finally {
            build = site.build();
        }
        var result = changes.outcome(to, moved, build);
        result.put("rewritten", rewritten);
        result.put("unfinished", Results.problems(plan.shortfalls));
        return result;
    }

    private void takeComments(ContentFile from, ContentFile to, Plan plan) {
        try {
            if (comments.list(Standing.APPROVED).stream()
                    .anyMatch(comment -> comment.page().equals(to.path()))) {
                plan.warn(
                        to.source(),
                        "it now has the comments of a page that was at this path before",
                        "Reject those that do not belong to it.");
            }
            comments.follow(from.path(), to.path());
        } catch (RpcError | SiteException e) {
            plan.warn(
                    to.source(),
                    "some of its comments are still filed under its old path",
                    String.valueOf(e.getMessage()));
        }
    }

    /** Once the page has moved, one file that cannot be written must not keep the others from following. */
    private static void relink(ContentFile file, FileSnapshot next, Plan plan, List<String> rewritten) {
        try {
            file.write(next.bytes(), plan.before.get(file));
            rewritten.add(file.path());
        } catch (RpcError | SiteException e) {
            plan.warn(file.source(), "its links were not rewritten", String.valueOf(e.getMessage()));
        }
    }

    private Plan plan(SiteSandbox sandbox, ContentFile from, ContentFile to, FileSnapshot page) {
        DocumentParser parser = sandbox.parser();
        String dated = MovedText.withDateKept(parser, from.source(), to.source(), page.text());
        if (dated == null) {
            throw EditorErrors.refused(
                    "The page was not moved, since it would lose the date in its name. Give it a date variable first.");
        }
        Documents documents = sandbox.site().documents();
        var move = new Move(
                sandbox,
                from.source(),
                to.source(),
                documents,
                documents.without(from.source()).with(to.source(), parser.parse(to.source(), dated)));
        move.check();
        var plan = new Plan();
        String text = rewrite(
                parser, move, from.source(), MovedText.withAttachmentsRenamed(move, from.source(), dated), plan);
        text = withOldUrl(parser, move, to.source(), text, plan);
        text = withoutNewUrl(parser, move, to.source(), text, plan);
        for (String source : move.displacedRedirects()) {
            plan.warn(
                    source,
                    "one of its old URLs no longer redirects, since " + to.path() + " is there now",
                    "Remove that URL from its redirect_from.");
        }
        plan.after.put(to, page.withText(text));
        for (String source : move.otherSources()) {
            planLinks(sandbox, parser, move, source, plan);
        }
        for (String source : move.brokenSources()) {
            plan.warn(source, "its links were not looked at, since it has an error", "Mend that, and run sheaf check.");
        }
        return plan;
    }

    private static String withOldUrl(DocumentParser parser, Move move, String source, String text, Plan plan) {
        String url = move.abandonedUrl();
        if (url == null) {
            return text;
        }
        String obstacle = move.obstacleToRedirect(url);
        if (obstacle != null) {
            plan.warn(
                    source,
                    "its old URL, " + url + ", does not redirect, since " + obstacle,
                    "Give its readers the new one.");
            return text;
        }
        String next = Redirects.add(parser, source, text, url);
        if (next == null) {
            plan.warn(source, "no redirect could be added", "Add " + url + " to its redirect_from.");
        }
        return requireNonNullElse(next, text);
    }

    /** A page that moves back would otherwise redirect to itself. */
    private static String withoutNewUrl(DocumentParser parser, Move move, String source, String text, Plan plan) {
        String url = move.urlAfter(source);
        String next = url == null ? text : Redirects.remove(parser, source, text, url);
        if (next == null) {
            plan.warn(
                    source,
                    "it lists its own URL among its old ones",
                    "Remove " + url + " from its redirect_from or aliases.");
        }
        return requireNonNullElse(next, text);
    }

    private void planLinks(SiteSandbox sandbox, DocumentParser parser, Move move, String source, Plan plan) {
        String text = sandbox.text(source);
        String next = rewrite(parser, move, source, text, plan);
        if (next.equals(text)) {
            return;
        }
        ContentFile file = folder.pageOf(sandbox.site().catalog().content(), source);
        FileSnapshot old = file == null || !Files.isWritable(file.location()) ? null : file.find();
        if (file == null || old == null || !old.text().equals(text)) {
            plan.warn(source, "its links were not rewritten, since the editor cannot write it", "Change them there.");
        } else {
            plan.before.put(file, old);
            plan.after.put(file, old.withText(next));
        }
    }

    private static String rewrite(DocumentParser parser, Move move, String source, String text, Plan plan) {
        var rewriter = new LinkRewriter(parser, source, text);
        LinkRewriter.Result result = rewriter.rewrite(reference -> new Respelling(move, source, reference).find());
        if (!result.complete() && move.defiesWikilinks()) {
            throw EditorErrors.refused("The page was not moved, since a link in " + move.relative(source)
                    + " could not follow it. Choose a path without [, ] and |.");
        } else if (!result.complete()) {
            plan.warn(move.placeOf(source), "some of its links could not be rewritten", "Change them by hand.");
        }
        return result.text();
    }

    private static String format(ContentFile file) {
        return SitePaths.extension(file.path()).replace("markdown", "md");
    }
}
