package sheaf.expression.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;

/** Python's {@code ==}: numbers by their value, text by its characters, and containers by what they hold. */
public final class Equality {
    /** Keeps the key of an object, or of a pattern or function, apart from that of a string with the same text. */
    private enum Tag {
        OBJECT,
        CODE
    }

    private Equality() {}

    public static boolean equal(@Nullable Object a, @Nullable Object b, Scope scope) {
        return equal(a, b, scope, 0);
    }

    /** An object whose {@code equals} and {@code hashCode} follow the language, for sets and groups. */
    public static @Nullable Object key(@Nullable Object value, Scope scope) {
        return key(value, scope, 0);
    }

    private static boolean equal(@Nullable Object a, @Nullable Object b, Scope scope, int depth) {
        if (a instanceof String text && b instanceof String other) {
            Texts.payToCompare(text, other, scope);
            return text.equals(other);
        }
        if (Missing.isAbsent(a) || Missing.isAbsent(b)) {
            return a == null ? b == null : a.equals(b);
        }
        if (Numbers.isNumeric(a) && Numbers.isNumeric(b)) {
            return !Numbers.isNaN(a) && Numbers.compare(Numbers.require(a), Numbers.require(b)) == 0;
        }
        if (Items.isList(a) != Items.isList(b) || (a instanceof Map) != (b instanceof Map)) {
            return false;
        }
        if (Items.isList(a) && !(a instanceof Set) && !(b instanceof Set)) {
            return equalItems(Items.of(a).iterator(), Items.of(b).iterator(), scope, depth + 1);
        }
        return Objects.equals(key(a, scope, depth), key(b, scope, depth));
    }

    private static boolean equalItems(Iterator<?> a, Iterator<?> b, Scope scope, int depth) {
        Budget.checkValueDepth(depth);
        Budget budget = scope.environment().budget();
        while (a.hasNext() && b.hasNext()) {
            budget.spend(1);
            if (!equal(a.next(), b.next(), scope, depth)) {
                return false;
            }
        }
        return !a.hasNext() && !b.hasNext();
    }

    private static @Nullable Object key(@Nullable Object value, Scope scope, int depth) {
        Budget.checkValueDepth(depth);
        if (Kinds.asText(value) != null) {
            return Texts.of(value, scope);
        } else if (Numbers.isNumeric(value)) {
            return Numbers.simplest(Numbers.require(value));
        } else if (value instanceof Fields fields) {
            return List.of(Tag.OBJECT, fields.identity());
        } else if (DateValues.isDate(value)) {
            return DateValues.moment(value, scope.environment()).toInstant();
        } else if (value instanceof Regex || value instanceof Lambda) {
            return List.of(Tag.CODE, value.toString());
        } else if (value instanceof Map<?, ?> map) {
            scope.environment().budget().makeEntries(map.size());
            Map<@Nullable Object, @Nullable Object> keys = new HashMap<>();
            map.forEach((name, item) -> keys.put(key(name, scope, depth + 1), key(item, scope, depth + 1)));
            return keys;
        } else if (Items.isList(value)) {
            Collection<@Nullable Object> keys = value instanceof Set ? new HashSet<>() : new ArrayList<>();
            for (Object item : Items.of(value)) {
                scope.environment().budget().add(keys, key(item, scope, depth + 1));
            }
            return keys;
        }
        return value;
    }
}
