package sheaf.serve.edit.comment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import sheaf.diagnostic.SiteException;
import sheaf.rpc.RpcError;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.site.comment.Comment;
import sheaf.site.comment.Inbox;
import sheaf.site.comment.Standing;

/**
 * Takes visitors' comments, within limits, into the folder where they wait. It needs no editor and no token, and can
 * write nowhere else. Its inboxes are for the site's requests, which take turns.
 */
public final class CommentInbox {
    private static final int MOST_WAITING = 500;
    private static final int MOST_PER_SPAN = 5;
    private static final Duration SPAN = Duration.ofMinutes(10);

    private final CommentFolder comments;
    private final Consumer<String> log;
    private final RateLimit rate = new RateLimit(MOST_PER_SPAN, SPAN);

    /**
     * Writes nothing until a comment comes.
     *
     * @param root the site's real path
     * @param log takes a line for the site's owner about each comment that is kept, or fails to be
     */
    public CommentInbox(Path root, EditedSite site, Consumer<String> log) {
        comments = new CommentFolder(site, new ContentFolder(root, site));
        this.log = log;
    }

    /** The inbox of one sender, whose name is held in memory alone. */
    public Inbox from(String sender) {
        return (path, comment) -> {
            try {
                return take(sender, path, comment);
            } catch (SiteException e) {
                return fail(EditorErrors.sentence(e.diagnostic()));
            } catch (RpcError e) {
                return fail(String.valueOf(e.getMessage()));
            }
        };
    }

    private Inbox.Outcome take(String sender, String path, Comment comment) {
        if (!comment.isWithinLimits()) {
            return Inbox.Outcome.INVALID;
        } else if (!rate.allows(sender, comment.date())) {
            return Inbox.Outcome.TOO_SOON;
        }
        List<CommentFile> waiting = comments.list(Standing.WAITING);
        if (waiting.stream().anyMatch(file -> file.page().equals(path) && repeats(file, comment))) {
            return Inbox.Outcome.TAKEN;
        } else if (waiting.size() >= MOST_WAITING) {
            return Inbox.Outcome.FULL;
        }
        ContentFile file = comments.add(path, comment);
        rate.count(sender, comment.date());
        log.accept("A comment waits for approval in " + file.source());
        return Inbox.Outcome.TAKEN;
    }

    /** A second click on the button sends the same again. */
    private static boolean repeats(CommentFile file, Comment comment) {
        try {
            Comment earlier = file.read();
            return earlier.name().equals(comment.name()) && earlier.text().equals(comment.text());
        } catch (SiteException shownToTheModerator) {
            return false;
        }
    }

    /** The reason names files, so it is for the owner alone. */
    private Inbox.Outcome fail(String reason) {
        log.accept("A comment could not be saved. " + reason);
        return Inbox.Outcome.FAILED;
    }
}
