package sheaf.expression;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.format.JsonValues;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.operation.Members;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Equality;
import sheaf.expression.value.Fingerprint;
import sheaf.expression.value.Items;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Ordering;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Query;
import sheaf.expression.value.Truth;

/** What values mean, for those who render them. A value that does not fit gives a {@link ValueException}. */
public final class Values {
    private Values() {}

    /** False for None, missing, False, zero and whatever is empty. */
    public static boolean isTrue(@Nullable Object value) {
        return Truth.of(value);
    }

    /** The value as it prints, unescaped. None and missing values are empty. */
    public static String text(@Nullable Object value) {
        return Printer.text(value);
    }

    /** The value as it would be typed, with text in quotes: for people who are looking for a fault. */
    public static String describe(@Nullable Object value) {
        return Printer.typed(value);
    }

    /** The kind of a value, with its article, for messages: "a list". */
    public static String kind(@Nullable Object value) {
        return Kinds.of(value);
    }

    /** Whether the value is a list, set, range or lazy sequence. */
    public static boolean isList(@Nullable Object value) {
        return Items.isList(value);
    }

    /** The items of a list, the characters of text, the keys of a dictionary or object; nothing for None or missing. */
    public static Iterable<? extends @Nullable Object> iterate(@Nullable Object value) {
        return Items.of(value);
    }

    /** The entries of a dictionary or the fields of an object; nothing for None or missing. */
    public static Map<?, ? extends @Nullable Object> entries(@Nullable Object value) {
        return Dictionaries.require(value);
    }

    /** The result of {@code value.name}. */
    public static @Nullable Object member(@Nullable Object value, String name, Scope scope) {
        return Members.named(value, name, scope);
    }

    /** The result of {@code a == b}. */
    public static boolean equal(@Nullable Object a, @Nullable Object b, Scope scope) {
        return Equality.equal(a, b, scope);
    }

    /** The order of sorting: Python's, with None and missing values before all others. */
    public static int compare(@Nullable Object a, @Nullable Object b, Scope scope) {
        return Ordering.compare(a, b, scope);
    }

    /** A digest that is the same for the same value in every build. Lazy objects and lists count by their identity. */
    public static long fingerprint(@Nullable Object value, Budget budget) {
        return new Fingerprint(budget).of(value, 0);
    }

    /** The value as {@link sheaf.text.Json} can write it. An object inside an object's fields is given as its text. */
    public static @Nullable Object plain(@Nullable Object value, Budget budget) {
        return new JsonValues(budget).of(value);
    }

    /** A dictionary as the query of a URL. A list repeats its key, and None and missing values are left out. */
    public static String query(@Nullable Object dictionary, Budget budget) {
        return Query.encode(Dictionaries.require(dictionary), budget);
    }
}
