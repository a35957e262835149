package sheaf.serve.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.build.BuildResult;
import sheaf.build.Desk;
import sheaf.data.FrontMatter;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.markup.DocumentParser;
import sheaf.rpc.Call;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.RpcError;
import sheaf.rpc.Type;
import sheaf.site.comment.Standing;
import sheaf.site.link.Target;
import sheaf.store.Reference;

/** Moving a page, so that every link in the site still leads where it did, and the page keeps its comments. */
record Moves(EditedSite site, ContentFolder folder, Changes changes, CommentFolder comments) implements Feature {
    private static final Parameter<String> TO =
            Parameter.required("to", Type.STRING, "The new path, which must be free.");
    private static final Parameter<String> VERSION =
            Parameter.optional("version", Type.STRING, null, "If given, the page must still be at this version.");

    /** All that a move will write, worked out before any of it is. */
    private static final class Plan {
        final Map<ContentFile, Contents> before = new LinkedHashMap<>();
        final Map<ContentFile, Contents> after = new LinkedHashMap<>();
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
                List.of(Pages.PATH, TO, VERSION),
                this::move));
    }

    private Object move(Call call) {
        ContentFile from = folder.page(call.get(Pages.PATH));
        ContentFile to = folder.page(call.get(TO));
        String version = call.find(VERSION);
        Contents page = version == null ? from.read() : requireNonNull(from.expect(version));
        if (to.find() != null) {
            throw Errors.refused(to.path() + " exists already. Choose another path.");
        } else if (!format(from).equals(format(to))) {
            throw Errors.refused("A move does not change a page's format. Keep the ending ."
                    + SitePaths.extension(from.path()) + ".");
        }
        site.build();
        Plan plan = site.atDesk(desk -> plan(desk, from, to, page));
        Contents moved = requireNonNull(plan.after.remove(to));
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
    private static void relink(ContentFile file, Contents next, Plan plan, List<String> rewritten) {
        try {
            file.write(next.bytes(), plan.before.get(file));
            rewritten.add(file.path());
        } catch (RpcError | SiteException e) {
            plan.warn(file.source(), "its links were not rewritten", String.valueOf(e.getMessage()));
        }
    }

    private Plan plan(Desk desk, ContentFile from, ContentFile to, Contents page) {
        DocumentParser parser = desk.parser();
        var move = new Move(desk, from.source(), to.source(), parser.parse(to.source(), page.text()));
        var plan = new Plan();
        String text =
                rewrite(parser, move, from.source(), withAttachmentsRenamed(move, from.source(), page.text()), plan);
        String oldUrl = move.abandonedUrl();
        if (oldUrl != null) {
            String redirecting = Redirects.add(parser, to.source(), text, oldUrl);
            if (redirecting == null) {
                plan.warn(to.source(), "no redirect could be added", "Add " + oldUrl + " to its redirect_from.");
            }
            text = requireNonNullElse(redirecting, text);
        }
        plan.after.put(to, page.withText(text));
        for (String source : move.otherSources()) {
            planLinks(desk, parser, move, source, plan);
        }
        for (String source : move.brokenSources()) {
            plan.warn(source, "its links were not looked at, since it has an error", "Mend that, and run sheaf check.");
        }
        return plan;
    }

    private void planLinks(Desk desk, DocumentParser parser, Move move, String source, Plan plan) {
        String text = desk.text(source);
        String next = rewrite(parser, move, source, text, plan);
        if (next.equals(text)) {
            return;
        }
        ContentFile file = folder.pageOf(desk.site().catalog().content(), source);
        Contents old = file == null || !Files.isWritable(file.location()) ? null : file.find();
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
            throw Errors.refused("The page was not moved, since a link in " + move.relative(source)
                    + " could not follow it. Choose a path without [, ] and |.");
        } else if (!result.complete()) {
            plan.warn(move.placeOf(source), "some of its links could not be rewritten", "Change them by hand.");
        }
        return result.text();
    }

    /** Variables such as {@code image} name attachments by relative paths too. */
    private static String withAttachmentsRenamed(Move move, String source, String text) {
        int body = FrontMatter.read(source, text).bodyOffset();
        String variables = text.substring(0, body);
        for (String mention : move.mentions()) {
            var link = new Reference(false, mention, "");
            var renaming = new Respelling(move, source, link).find();
            if (renaming.isPresent() && move.resolveBefore(source, link).kind() == Target.Kind.ATTACHMENT) {
                variables = variables.replaceAll(
                        "(?m)((?:[:=\\[,]|^ *-) *[\"']?)"
                                + Pattern.quote(renaming.get().from()) + "(?=[\\s\"',\\]}])",
                        "$1" + Matcher.quoteReplacement(renaming.get().to()));
            }
        }
        return variables + text.substring(body);
    }

    private static String format(ContentFile file) {
        return SitePaths.extension(file.path()).replace("markdown", "md");
    }
}
