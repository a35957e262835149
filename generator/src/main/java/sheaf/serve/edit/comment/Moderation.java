package sheaf.serve.edit.comment;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.render.fact.Snapshot;
import sheaf.rpc.Call;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.rpc.RpcError;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.screen.Feature;
import sheaf.serve.edit.screen.Screen;
import sheaf.site.Page;
import sheaf.site.comment.Comment;
import sheaf.site.comment.Owners;
import sheaf.site.comment.Standing;
import sheaf.site.settings.Commenting;
import sheaf.site.settings.Settings;

/** Listing, approving and rejecting visitors' comments. */
public record Moderation(EditedSite site, CommentFolder comments) implements Feature {
    private static final int PER_SCREEN = 50;

    private static final Parameter<String> ID =
            Parameter.required("id", ParameterType.STRING, "One that comment.list gave.");
    private static final Parameter<String> STANDING = Parameter.optional(
            "standing", ParameterType.STRING, Standing.WAITING.label(), "One of waiting, approved and rejected.");

    /** A file that has been read. One that is not a comment has a problem, and an empty comment. */
    private record Entry(
            CommentFile file, Comment comment, @Nullable String problem) {
        static Entry of(CommentFile file) {
            try {
                return new Entry(file, file.read(), null);
            } catch (SiteException e) {
                return new Entry(file, new Comment("", Instant.EPOCH, "", ""), EditorErrors.sentence(e.diagnostic()));
            }
        }
    }

    @Override
    public List<Method> methods() {
        return List.of(
                new Method(
                        "comment.list",
                        "Lists the comments of one standing, from the newest.",
                        List.of(STANDING),
                        this::list),
                new Method(
                        "comment.approve",
                        "Publishes a comment, and answers once the site is rebuilt.",
                        List.of(ID),
                        call -> decide(call.get(ID), Standing.APPROVED)),
                new Method(
                        "comment.reject",
                        "Keeps a comment off the site, or takes it off. Its file is kept.",
                        List.of(ID),
                        call -> decide(call.get(ID), Standing.REJECTED)));
    }

    @Override
    public List<Screen> screens() {
        return List.of(new Screen("comments", "Comments", "editor/comments.html", true, this::show));
    }

    /** How many wait; none if their folder cannot be read, which the screen explains. */
    public int waiting() {
        try {
            return comments.list(Standing.WAITING).size();
        } catch (RpcError | SiteException unreadable) {
            return 0;
        }
    }

    private Object list(Call call) {
        return describe(read(standing(call.get(STANDING))), Instant::toString);
    }

    private Object decide(String id, Standing standing) {
        List<CommentFile> places = comments.find(id);
        if (places.isEmpty()) {
            throw EditorErrors.NOT_FOUND.error("There is no comment " + id + ".", null);
        }
        CommentFile from = places.stream()
                .filter(place -> place.standing() != standing)
                .findFirst()
                .orElse(places.get(0));
        CommentFile to = from.standing() == standing ? from : comments.move(from, standing);
        BuildResult build = site.rebuild(
                Set.copyOf(List.of(from.file().location(), to.file().location())));
        return Results.of(
                "standing",
                standing.label(),
                "problems",
                Results.problems(build, to.file().source()::startsWith));
    }

    private Map<String, @Nullable Object> show(Map<String, String> query) {
        Standing standing = standing(query.getOrDefault("standing", Standing.WAITING.label()));
        String typed = query.getOrDefault("skip", "");
        long skip = typed.matches("[0-9]{1,9}") ? Long.parseLong(typed) : 0;
        List<Entry> all = read(standing);
        List<Entry> shown = all.stream().skip(skip).limit(PER_SCREEN).toList();
        Settings settings = site.withSandbox(sandbox -> sandbox.site().settings());
        return Results.of(
                "off", settings.comments() == Commenting.OFF,
                "standing", standing.label(),
                "standings",
                        Stream.of(Standing.values())
                                .map(each -> Results.of("name", each.label(), "count", (long)
                                        comments.list(each).size()))
                                .toList(),
                "comments", describe(shown, time -> time.atZone(settings.zone()).toOffsetDateTime()),
                "older", skip + PER_SCREEN < all.size() ? skip + PER_SCREEN : null);
    }

    private List<Entry> read(Standing standing) {
        return comments.list(standing).stream()
                .map(Entry::of)
                .sorted(Comparator.comparing((Entry entry) -> entry.comment().date())
                        .reversed())
                .toList();
    }

    /** The function gives a time the form that its reader needs. */
    private List<?> describe(List<Entry> entries, Function<Instant, Object> time) {
        return site.withSandbox(sandbox -> {
            var owners = new Owners(sandbox.site().catalog(), sandbox.site().settings());
            return entries.stream()
                    .map(entry -> Results.of(
                            "id", entry.file().id(),
                            "path", entry.file().page(),
                            "url", url(sandbox.site(), owners, entry),
                            "name", entry.comment().name(),
                            "time",
                                    entry.problem() == null
                                            ? time.apply(entry.comment().date())
                                            : null,
                            "text", entry.comment().text(),
                            "html", entry.comment().html(),
                            "problem", entry.problem()))
                    .toList();
        });
    }

    /** The link to a comment's page; null if that is gone, or may show none. */
    private static @Nullable String url(Snapshot built, Owners owners, Entry entry) {
        Page page = owners.of(entry.file().page(), entry.comment().url());
        return page != null && Owners.isPublic(built.catalog(), page) ? Results.url(built, page.key()) : null;
    }

    private static Standing standing(String label) {
        return Stream.of(Standing.values())
                .filter(standing -> standing.label().equals(label))
                .findFirst()
                .orElseThrow(() -> EditorErrors.refused(
                        "\"" + label + "\" is not a standing. Give waiting, approved or rejected."));
    }
}
