package sheaf.site.comment;

import java.util.Comparator;

/**
 * An approved comment on a published page.
 *
 * @param page the page's key
 * @param id the same for as long as its file has the same name
 */
public record Shown(String page, String id, Comment comment) {
    static final Comparator<Shown> OLDEST_FIRST = Comparator.comparing((Shown shown) -> shown.comment.date())
            .thenComparing(Shown::id)
            .thenComparing(Shown::page);
}
