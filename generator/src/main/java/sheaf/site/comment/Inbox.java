package sheaf.site.comment;

/** Where a server puts what one visitor sends, to wait for approval. */
public interface Inbox {
    /** What became of a comment. */
    enum Outcome {
        TAKEN,
        /** Its name or its text is empty or too long. */
        INVALID,
        /** The visitor has sent too many of late. */
        TOO_SOON,
        /** Too many are waiting. */
        FULL,
        /** It could not be written. */
        FAILED
    }

    /**
     * Offers a comment on a page that takes them.
     *
     * @param path the page's, from the content's root
     */
    Outcome offer(String path, Comment comment);
}
