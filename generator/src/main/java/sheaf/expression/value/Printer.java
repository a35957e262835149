package sheaf.expression.value;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.expression.host.Sequence;

/** Turns values into text, as Python's {@code str} and {@code repr} do. */
public final class Printer {
    private static final int EXCERPT_LENGTH = 60;

    private final StringBuilder out = new StringBuilder();

    private Printer() {}

    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value == null || value == Missing.VALUE) {
            return "";
        } else if (value instanceof Number number) {
            return number instanceof Double real ? Floats.text(real) : number.toString();
        } else if (value instanceof SafeHtml safe) {
            return safe.html();
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof Fields fields) {
            return fields.text();
        } else if (value instanceof Collection || value instanceof Map || value instanceof Sequence) {
            return typed(value);
        } else if (value instanceof Duration span) {
            return Timespans.typed(span);
        } else if (value instanceof LocalTime || DateValues.isDate(value)) {
            return DateValues.text(value);
        }
        return value instanceof Filter && !(value instanceof Lambda) ? "filter" : value.toString();
    }

    public static String typed(@Nullable Object value) {
        var printer = new Printer();
        printer.write(value, 0);
        return printer.out.toString();
    }

    /** The start of a user's text, in quotes and on one line, for a message. */
    public static String excerpt(String text) {
        String start = text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text;
        var printer = new Printer();
        printer.quote(start, '"');
        return printer.out.toString();
    }

    private void write(@Nullable Object value, int depth) {
        Budget.checkValueDepth(depth);
        String text = Kinds.asText(value);
        if (text != null) {
            quote(text, text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'');
        } else if (Missing.isAbsent(value)) {
            out.append(value == null ? "None" : "missing");
        } else if (value instanceof Map<?, ?> map) {
            writeEntries(map, depth);
        } else if (value instanceof Collection || value instanceof Sequence) {
            writeItems(value, depth);
        } else {
            out.append(text(value));
        }
        Budget.checkText(out.length());
    }

    private void writeItems(Object items, int depth) {
        out.append(items instanceof Set ? '{' : '[');
        String separator = "";
        for (Object item : Items.of(items)) {
            out.append(separator);
            write(item, depth + 1);
            separator = ", ";
        }
        out.append(items instanceof Set ? '}' : ']');
    }

    private void writeEntries(Map<?, ?> map, int depth) {
        out.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.append(separator);
            write(entry.getKey(), depth + 1);
            out.append(": ");
            write(entry.getValue(), depth + 1);
            separator = ", ";
        }
        out.append('}');
    }

    private void quote(String text, char quote) {
        out.append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int control = "\n\r\t".indexOf(c);
            if (control >= 0) {
                out.append('\\').append("nrt".charAt(control));
            } else if (c == quote || c == '\\') {
                out.append('\\').append(c);
            } else {
                out.append(c);
            }
        }
        out.append(quote);
    }
}
