package sheaf.expression.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.host.Sequence;
import sheaf.expression.host.ValueException;

/** Treats lists, lazy sequences, ranges, strings and the keys of dictionaries alike. */
public final class Items {
    private Items() {}

    /** Whether the value is a list, set, range or lazy sequence. */
    public static boolean isList(@Nullable Object value) {
        return value instanceof Collection || value instanceof Sequence || value instanceof Range;
    }

    public static Iterable<? extends @Nullable Object> of(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items;
        } else if (value instanceof Sequence sequence) {
            return new Walk(sequence);
        } else if (value instanceof Range range) {
            return range;
        } else if (value instanceof Map<?, ?> map) {
            return map.keySet();
        } else if (value instanceof Fields fields) {
            return fields.names();
        } else if (Missing.isAbsent(value)) {
            return List.of();
        }
        String text = requireText(value);
        return () -> text.codePoints().<Object>mapToObj(Character::toString).iterator();
    }

    /** A new list of the items. */
    public static List<@Nullable Object> copy(@Nullable Object value, Budget budget) {
        List<@Nullable Object> list = new ArrayList<>();
        addAll(list, value, budget);
        return list;
    }

    public static void addAll(List<@Nullable Object> list, @Nullable Object value, Budget budget) {
        for (Object item : of(value)) {
            budget.add(list, item);
        }
    }

    public static long count(@Nullable Object value, Scope scope) {
        if (value instanceof Collection<?> items) {
            return items.size();
        } else if (value instanceof Sequence sequence) {
            return sequence.size();
        } else if (value instanceof Range range) {
            return range.size();
        } else if (value instanceof Map<?, ?> map) {
            return map.size();
        } else if (value instanceof Fields fields) {
            return fields.names().size();
        } else if (Missing.isAbsent(value)) {
            return 0;
        }
        return Texts.length(Texts.of(requireText(value), scope));
    }

    /** The item at an index, which counts from the end if it is negative. Missing if there is none. */
    public static @Nullable Object at(@Nullable Object value, long index, Scope scope) {
        if (value instanceof Sequence sequence) {
            long place = index < 0 ? index + sequence.size() : index;
            Object item = place < 0 || place > Integer.MAX_VALUE ? null : sequence.at((int) place);
            return item == null ? Missing.VALUE : item;
        }
        String text = Kinds.asText(value);
        if (text == null && !isList(value)) {
            return Missing.VALUE;
        }
        long size = count(value, scope);
        long place = index < 0 ? index + size : index;
        if (place < 0 || place >= size) {
            return Missing.VALUE;
        } else if (value instanceof List<?> list) {
            return list.get((int) place);
        } else if (value instanceof Range range) {
            return range.at(place);
        } else if (text != null) {
            return Character.toString(text.codePointAt(text.offsetByCodePoints(0, (int) place)));
        }
        return copy(value, scope.environment().budget()).get((int) place);
    }

    /** The two arguments of a modifier such as {@code collect:[posts, 'title']}. */
    public static List<? extends @Nullable Object> pair(@Nullable Object value, String example) {
        if (value instanceof List<?> list && list.size() == 2) {
            return list;
        }
        throw new ValueException("expected a list of two values", "Write it as " + example + ".");
    }

    /** A new list of two values. */
    public static List<@Nullable Object> pairOf(@Nullable Object first, @Nullable Object second, Budget budget) {
        budget.makeItems(2);
        return Arrays.asList(first, second);
    }

    private static String requireText(@Nullable Object value) {
        String text = Kinds.asText(value);
        if (text == null) {
            throw Kinds.mismatch("a list", value, "Lists, ranges, strings and dictionaries have items.");
        }
        return text;
    }

    /** Goes through a lazy sequence, asking for each item once and no sooner than it must. */
    private record Walk(Sequence sequence) implements Iterable<Object> {
        @Override
        public Iterator<Object> iterator() {
            return new Iterator<>() {
                private int index;
                private @Nullable Object ahead;

                @Override
                public boolean hasNext() {
                    if (ahead == null) {
                        ahead = sequence.at(index);
                    }
                    return ahead != null;
                }

                @Override
                public Object next() {
                    Object item = hasNext() ? ahead : null;
                    if (item == null) {
                        throw new NoSuchElementException();
                    }
                    ahead = null;
                    index++;
                    return item;
                }
            };
        }
    }
}
