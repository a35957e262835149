package sheaf.render.fact;

import org.jspecify.annotations.Nullable;

/**
 * Something that can be asked of the site.
 *
 * @param description says what is asked, with {@code %1$s} for the subject and {@code %2$s} for the detail
 */
public record Question<T>(int id, Input input, String description, Answerer<T> answerer) {
    /** Gives the answer. It must give one, if only null, for a subject that has since gone. */
    public interface Answerer<T> {
        @Nullable
        T answer(Snapshot site, String subject, String detail);
    }
}
