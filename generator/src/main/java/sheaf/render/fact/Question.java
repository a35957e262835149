package sheaf.render.fact;

import org.jspecify.annotations.Nullable;

/**
 * Something that can be asked of the site.
 *
 * @param description says what is asked, with {@code %1$s} for the subject and {@code %2$s} for the detail
 * @param digester tells a later build whether the answer has changed
 */
public record Question<T>(int id, Input input, String description, Digester<? super T> digester, Answerer<T> answerer) {
    /** Gives the answer. A later build may ask about a subject that no longer exists, and that must not throw. */
    public interface Answerer<T> {
        @Nullable
        T answer(Snapshot site, String subject, String detail);
    }

    long digest(@Nullable T answer) {
        return answer == null ? 0 : digester.digest(answer);
    }

    /** The digest of the answer that the site gives now. */
    long digest(Snapshot site, String subject, String detail) {
        return digest(answerer.answer(site, subject, detail));
    }
}
