package sheaf.expression.value;

import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Sequence;

/** Decides which values count as true in a condition. */
public final class Truth {
    private Truth() {}

    /** False for None, missing, False, zero and whatever is empty. */
    public static boolean of(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (Missing.isAbsent(value)) {
            return false;
        }
        String text = Kinds.asText(value);
        if (text != null) {
            return !text.isEmpty();
        }
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Fields fields) {
            return fields.isTrue();
        }
        if (value instanceof Sequence sequence) {
            return !sequence.isEmpty();
        }
        if (value instanceof Collection<?> items) {
            return !items.isEmpty();
        }
        if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        }
        return value instanceof Range range ? range.size() > 0 : !Duration.ZERO.equals(value);
    }
}
