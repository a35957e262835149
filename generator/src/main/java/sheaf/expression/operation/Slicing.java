package sheaf.expression.operation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Sequence;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Range;
import sheaf.expression.value.Texts;

/** The bounds of a slice, with Python's meaning. A bound that was left out is null. */
public record Slicing(@Nullable Long start, @Nullable Long stop, long stride) {
    public static Slicing of(@Nullable Object start, @Nullable Object stop, @Nullable Object stride) {
        long step = requireNonNullElse(bound(stride), 1L);
        if (step == 0) {
            throw new ValueException("the step of a slice cannot be zero", "Leave it out to take every item.");
        }
        return new Slicing(bound(start), bound(stop), step);
    }

    public @Nullable Object cut(@Nullable Object value, Budget budget) {
        if (Missing.isAbsent(value)) {
            return Missing.VALUE;
        }
        String text = Kinds.asText(value);
        if (text != null) {
            return cutText(text, budget);
        }
        if (value instanceof Range range) {
            Range places = places(range.size());
            long step = places.size() > 1 ? range.stride() * stride : 1;
            return new Range(range.start() + places.start() * range.stride(), step, places.size(), range.letters());
        }
        if (value instanceof Sequence sequence) {
            return cutSequence(sequence, budget);
        }
        if (!(value instanceof Collection)) {
            throw Kinds.mismatch("a list or a string", value, "Only these can be sliced.");
        }
        List<?> list = value instanceof List<?> given ? given : Items.copy(value, budget);
        List<@Nullable Object> part = new ArrayList<>();
        for (Object place : places(list.size())) {
            budget.add(part, list.get(((Long) place).intValue()));
        }
        return part;
    }

    private String cutText(String text, Budget budget) {
        budget.scan(text);
        int length = Texts.length(text);
        Range places = places(length);
        var part = new StringBuilder();
        int offset = 0;
        for (long i = 0; i < places.size(); i++) {
            offset = text.offsetByCodePoints(offset, (int) (i == 0 ? places.start() : stride));
            part.appendCodePoint(text.codePointAt(offset));
        }
        return part.toString();
    }

    private List<Object> cutSequence(Sequence sequence, Budget budget) {
        boolean fromFront = stride > 0 && (start == null || start >= 0) && (stop == null || stop >= 0);
        List<Object> part = new ArrayList<>();
        for (Object place : places(fromFront ? Integer.MAX_VALUE : sequence.size())) {
            Object item = sequence.at(((Long) place).intValue());
            if (item == null) {
                break;
            }
            budget.add(part, item);
        }
        return part;
    }

    /** The indexes that the slice takes from so many items. */
    private Range places(long size) {
        long lowest = stride > 0 ? 0 : -1;
        long highest = stride > 0 ? size : size - 1;
        long first = start == null ? (stride > 0 ? lowest : highest) : clamp(start, size, lowest, highest);
        long end = stop == null ? (stride > 0 ? highest : lowest) : clamp(stop, size, lowest, highest);
        long distance = stride > 0 ? end - first : first - end;
        return new Range(first, stride, distance <= 0 ? 0 : (distance - 1) / Math.abs(stride) + 1, false);
    }

    private static long clamp(long bound, long size, long lowest, long highest) {
        return Math.max(lowest, Math.min(highest, bound < 0 ? bound + size : bound));
    }

    private static @Nullable Long bound(@Nullable Object value) {
        return Missing.isAbsent(value) ? null : Numbers.requireIndex(value);
    }
}
