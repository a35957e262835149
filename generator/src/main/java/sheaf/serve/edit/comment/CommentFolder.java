package sheaf.serve.edit.comment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SitePaths;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.site.comment.Comment;
import sheaf.site.comment.CommentFormat;
import sheaf.site.comment.Standing;

/**
 * The files under {@code _comments/}. They are added and moved, and never changed or deleted. Moves are made at the
 * site's sandbox, where no visitor's request runs meanwhile.
 */
public record CommentFolder(EditedSite site, ContentFolder content) {
    private static final DateTimeFormatter NAME_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** In order of id. */
    public List<CommentFile> list(Standing standing) {
        ContentFile top =
                content.file(standing.folder().substring(0, standing.folder().length() - 1));
        if (!Files.isDirectory(top.location())) {
            return List.of();
        }
        try (Stream<Path> found = Files.walk(top.location())) {
            return found.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> SitePaths.shown(top.location(), file))
                    .filter(CommentFolder::isId)
                    .sorted()
                    .map(id -> new CommentFile(
                            standing,
                            new ContentFile(
                                    top.path() + "/" + id,
                                    top.source() + "/" + id,
                                    top.location().resolve(id))))
                    .toList();
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(top.source(), e));
        } catch (UncheckedIOException e) {
            throw new SiteException(FileFaults.cannotRead(top.source(), requireNonNull(e.getCause())));
        }
    }

    /** Writes a comment that waits, under the path of its page. */
    ContentFile add(String page, Comment comment) {
        String name = NAME_TIME.format(comment.date()) + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()) + CommentFormat.EXTENSION;
        ContentFile file = at(Standing.WAITING, page + "/" + name).file();
        file.write(CommentFormat.write(comment).getBytes(UTF_8), null);
        return file;
    }

    /** The places that a comment with this id has. Unless files were copied by hand there is one at most. */
    List<CommentFile> find(String id) {
        return Stream.of(Standing.values())
                .filter(standing -> isId(id))
                .map(standing -> at(standing, id))
                .filter(place -> Files.isRegularFile(place.file().location()))
                .toList();
    }

    /** Gives its new place. */
    CommentFile move(CommentFile comment, Standing standing) {
        return move(comment, at(standing, comment.id()));
    }

    /** Files all the comments of a page under its new path. */
    public void follow(String from, String to) {
        for (Standing standing : Standing.values()) {
            for (CommentFile comment : list(standing)) {
                if (comment.page().equals(from)) {
                    move(comment, at(standing, to + "/" + SitePaths.name(comment.id())));
                }
            }
        }
    }

    private CommentFile move(CommentFile from, CommentFile to) {
        return site.withSandbox(sandbox -> {
            from.file().moveTo(to.file(), from.file().read());
            removeEmptyFolders(from);
            return to;
        });
    }

    private CommentFile at(Standing standing, String id) {
        return new CommentFile(standing, content.file(standing.folder() + id));
    }

    private static boolean isId(String id) {
        return id.endsWith(CommentFormat.EXTENSION) && id.contains("/") && !id.startsWith(".") && !id.contains("/.");
    }

    private static void removeEmptyFolders(CommentFile gone) {
        Path folder = gone.file().location().getParent();
        try {
            for (String left = gone.page(); folder != null && !left.isEmpty(); left = SitePaths.parent(left)) {
                Files.delete(folder);
                folder = folder.getParent();
            }
        } catch (IOException ignored) {
            // It holds more, and so do those above it.
        }
    }
}
