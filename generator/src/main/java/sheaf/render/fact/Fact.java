package sheaf.render.fact;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One question about one thing. */
public record Fact(Question<?> question, String subject, String detail) {
    /** The digest of the answer that the site gives now. */
    long ask(Snapshot site) {
        return question.digest(site, subject, detail);
    }

    long input() {
        return question.input().id(subject);
    }

    /** The question in words, for {@code sheaf why}. */
    public String describe() {
        return String.format(Locale.ROOT, question.description(), subject, detail);
    }

    // The generated equals and hashCode are several times slower until the JIT optimizes them, and every read calls
    // them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fact fact
                && question.id() == fact.question.id()
                && subject.equals(fact.subject)
                && detail.equals(fact.detail);
    }

    @Override
    public int hashCode() {
        return (subject.hashCode() * 31 + detail.hashCode()) * 31 + question.id();
    }
}
