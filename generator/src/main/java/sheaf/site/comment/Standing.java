package sheaf.site.comment;

import java.util.Locale;

/** How far a comment has come. Each has a folder under {@code _comments/}. */
public enum Standing {
    WAITING,
    APPROVED,
    REJECTED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** From the content's root. */
    public String folder() {
        return "_comments/" + label() + "/";
    }
}
