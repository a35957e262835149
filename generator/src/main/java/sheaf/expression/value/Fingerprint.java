package sheaf.expression.value;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Filter;
import sheaf.expression.host.SafeHtml;
import sheaf.expression.host.Sequence;
import sheaf.text.Digest;

/** Digests one value. Each kind starts from its own seed, so {@code 1}, {@code 1.0} and {@code '1'} all differ. */
public final class Fingerprint {
    /** Lists can share their items, so a small value in memory may be a vast one to walk. */
    private final Budget budget;

    public Fingerprint(Budget budget) {
        this.budget = budget;
    }

    public long of(@Nullable Object value, int depth) {
        Budget.checkValueDepth(depth);
        budget.spend(1);
        if (value instanceof String text) {
            return text(1, text);
        } else if (value instanceof SafeHtml safe) {
            return text(2, safe.html());
        } else if (value instanceof Long number) {
            return Digest.mix(3, number);
        } else if (value instanceof Fields fields) {
            return text(4, fields.identity());
        } else if (value instanceof Sequence sequence) {
            return text(5, sequence.identity());
        } else if (value instanceof Filter filter) {
            return text(9, filter.identity());
        } else if (value instanceof Collection<?> items) {
            long digest = Digest.mix(value instanceof Set ? 6 : 7, items.size());
            for (Object item : items) {
                digest = Digest.mix(digest, of(item, depth + 1));
            }
            return digest;
        } else if (value instanceof Map<?, ?> map) {
            long digest = Digest.mix(8, map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                digest = Digest.mix(Digest.mix(digest, of(entry.getKey(), depth + 1)), of(entry.getValue(), depth + 1));
            }
            return digest;
        }
        // These print without their fractions of a second.
        boolean finerThanText =
                value instanceof OffsetDateTime || value instanceof LocalDateTime || value instanceof LocalTime;
        return text(Digest.of(Kinds.of(value)), finerThanText ? String.valueOf(value) : Printer.text(value));
    }

    private long text(long seed, String text) {
        // Digests run in hardware, far faster than other work on text.
        budget.spend(text.length() / 64);
        return Digest.mix(seed, text);
    }
}
