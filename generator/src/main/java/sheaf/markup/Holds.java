package sheaf.markup;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a page's own variables say about whether and when it may be published.
 *
 * @param lasting the reason that holds at any time, if there is one
 * @param publishDate before which the page is held back
 * @param expiryDate from which the page is held back
 */
public record Holds(
        @Nullable Hold lasting,
        @Nullable Instant publishDate,
        @Nullable Instant expiryDate) {
    public static final Holds NONE = new Holds(null, null, null);

    public static final Holds UNCLEAR = new Holds(Hold.UNCLEAR, null, null);

    /** Why the page is held back at a time; null if it is not. */
    public @Nullable Hold at(Instant now) {
        if (lasting != null) {
            return lasting;
        }
        if (publishDate != null && publishDate.getEpochSecond() > now.getEpochSecond()) {
            return Hold.PUBLISH_DATE;
        }
        return expiryDate != null && expiryDate.getEpochSecond() <= now.getEpochSecond() ? Hold.EXPIRY_DATE : null;
    }
}
