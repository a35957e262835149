package sheaf.expression.value;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;

/** Evenly spaced integers or characters. They are never all in memory, so a range may be of any length. */
public record Range(long start, long stride, long size, boolean letters) implements Iterable<Object> {
    public static Range between(@Nullable Object from, @Nullable Object to, boolean inclusive) {
        boolean letters = Kinds.asText(from) != null;
        long start = letters ? letter(from) : Numbers.requireLong(from);
        long end = letters ? letter(to) : Numbers.requireLong(to);
        long distance = Math.absExact(Math.subtractExact(end, start));
        return new Range(start, end < start ? -1 : 1, Math.addExact(distance, inclusive ? 1 : 0), letters);
    }

    Object at(long index) {
        long item = start + index * stride;
        return letters ? Character.toString((int) item) : (Object) item;
    }

    public boolean contains(@Nullable Object value) {
        long item;
        if (letters && value instanceof String text && Texts.length(text) == 1) {
            item = text.codePointAt(0);
        } else if (!letters && value instanceof Number number && Numbers.simplest(number) instanceof Long whole) {
            item = whole;
        } else {
            return false;
        }
        long last = start + (size - 1) * stride;
        return size > 0
                && item >= Math.min(start, last)
                && item <= Math.max(start, last)
                && (item - start) % stride == 0;
    }

    @Override
    public Iterator<Object> iterator() {
        return new Iterator<>() {
            private long index;

            @Override
            public boolean hasNext() {
                return index < size;
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return at(index++);
            }
        };
    }

    @Override
    public String toString() {
        if (size == 0) {
            return "[]";
        }
        String ends = Printer.typed(at(0)) + ".." + Printer.typed(at(size - 1));
        return Math.abs(stride) == 1 ? ends : "(" + ends + ")[::" + Math.abs(stride) + "]";
    }

    private static int letter(@Nullable Object value) {
        String text = Kinds.asText(value);
        if (text == null || Texts.length(text) != 1) {
            throw new ValueException(
                    "the ends of a range must be two integers or two single characters", "Write 1..9 or 'a'..'z'.");
        }
        return text.codePointAt(0);
    }
}
