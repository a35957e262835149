package sheaf.markup;

/** A reason for which a page is not published. */
public enum Hold {
    DRAFT("draft or publish", true),
    STATUS("status", true),
    DRAFTS_FOLDER("a _drafts folder", true),
    FOLDER_PAGE("the index of a folder", true),
    DATE("a future date", true),
    PUBLISH_DATE("publishDate", true),
    EXPIRY_DATE("expiryDate", true),
    CASCADE("cascade", true),
    HEADLESS("headless", false),
    RENDER("render", false),
    NO_PERMALINK("permalink: false", false),
    /** Something that may be meant to hold the page back cannot be read. */
    UNCLEAR("a value that cannot be read", false);

    private final String cause;
    private final boolean liftedForDrafts;

    Hold(String cause, boolean liftedForDrafts) {
        this.cause = cause;
        this.liftedForDrafts = liftedForDrafts;
    }

    /** Words that can follow "held back by". */
    public String cause() {
        return cause;
    }

    /** Whether a build that is asked for drafts publishes the page after all. */
    public boolean isLiftedForDrafts() {
        return liftedForDrafts;
    }
}
