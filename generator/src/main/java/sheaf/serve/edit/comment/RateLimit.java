package sheaf.serve.edit.comment;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lets each sender do something only so many times within any span of a given length. It belongs to one thread. */
final class RateLimit {
    private record Use(String sender, Instant time) {}

    private final int most;
    private final Duration span;
    private final Deque<Use> uses = new ArrayDeque<>();

    RateLimit(int most, Duration span) {
        this.most = most;
        this.span = span;
    }

    boolean allows(String sender, Instant now) {
        uses.removeIf(use -> !use.time().plus(span).isAfter(now));
        return uses.stream().filter(use -> use.sender().equals(sender)).count() < most;
    }

    void count(String sender, Instant now) {
        uses.add(new Use(sender, now));
    }
}
