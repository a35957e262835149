package sheaf.serve.edit.comment;

import sheaf.diagnostic.SiteException;
import sheaf.serve.edit.content.ContentFile;
import sheaf.site.comment.Comment;
import sheaf.site.comment.CommentFormat;
import sheaf.site.comment.Standing;

/** The place of one comment. */
public record CommentFile(Standing standing, ContentFile file) {
    /** Its path under the folder of its standing, which approving or rejecting it does not change. */
    String id() {
        return file.path().substring(standing.folder().length());
    }

    /** The page that it is filed under, from the content's root. */
    public String page() {
        return id().substring(0, id().lastIndexOf('/'));
    }

    /** Throws {@link SiteException} if the file is not a comment. */
    Comment read() {
        return CommentFormat.read(file.source(), file.read().text());
    }
}
