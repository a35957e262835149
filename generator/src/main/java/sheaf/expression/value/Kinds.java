package sheaf.expression.value;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.expression.host.Sequence;
import sheaf.expression.host.ValueException;

/** Tells the types of values apart, and names them in messages. */
public final class Kinds {
    private Kinds() {}

    /** The characters of a string, of safe HTML, of a path or of a URL; null for any other value. */
    public static @Nullable String asText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value instanceof SafeHtml || value instanceof SlashPath || value instanceof Url
                ? value.toString()
                : null;
    }

    public static String of(@Nullable Object value) {
        if (Missing.isAbsent(value)) {
            return value == null ? "None" : "a missing value";
        } else if (value instanceof Boolean) {
            return "a boolean";
        } else if (value instanceof Number) {
            return value instanceof Double ? "a float" : "an integer";
        } else if (value instanceof String || value instanceof SafeHtml) {
            return "a string";
        } else if (value instanceof SlashPath) {
            return "a path";
        } else if (value instanceof Url) {
            return "a URL";
        } else if (value instanceof Set) {
            return "a set";
        } else if (value instanceof Collection || value instanceof Sequence) {
            return "a list";
        } else if (value instanceof Map) {
            return "a dictionary";
        } else if (value instanceof Range) {
            return "a range";
        } else if (value instanceof Duration) {
            return "a timespan";
        } else if (value instanceof LocalTime) {
            return "a time";
        } else if (DateValues.isDate(value)) {
            return "a date";
        } else if (value instanceof Regex) {
            return "a regular expression";
        }
        return value instanceof Filter ? "a function" : "an object";
    }

    /** The fault of a value that is not of the kind needed. */
    public static ValueException mismatch(String wanted, @Nullable Object found, String hint) {
        return new ValueException(
                "expected " + wanted + ", but found " + of(found),
                found == Missing.VALUE ? "Check the spelling of its name, or give a fallback with or." : hint);
    }
}
