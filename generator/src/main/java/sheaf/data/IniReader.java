package sheaf.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.data.source.Source;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.text.Slugs;

/** Reads an INI file line by line, and goes on after a fault. */
final class IniReader {
    private static final String OPENING_QUOTES = "\"'“‘";
    private static final String CLOSING_QUOTES = "\"'”’";

    private final Source source;
    private final Map<String, Heading> headings = new LinkedHashMap<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private String section = "";
    private int next;

    private record Heading(Position position, Map<String, Ini.Entry> entries) {}

    IniReader(Source source) {
        this.source = source.with(source.text().replace('\u00A0', ' '));
    }

    Ini read() {
        while (next < source.lineCount()) {
            int indent = indent(source.line(next));
            Position at = source.position(next, indent);
            String line = source.line(next++).strip();
            if (line.startsWith("[")) {
                heading(line, at);
            } else if (!line.isEmpty() && !isComment(line)) {
                entry(line, indent, at);
            }
        }
        List<Ini.Section> sections = new ArrayList<>();
        for (Map.Entry<String, Heading> named : headings.entrySet()) {
            Heading heading = named.getValue();
            sections.add(new Ini.Section(
                    named.getKey(),
                    heading.position(),
                    List.copyOf(heading.entries().values())));
        }
        return new Ini(List.copyOf(sections), List.copyOf(faults));
    }

    private void heading(String line, Position at) {
        int end = line.indexOf(']');
        section = Slugs.fold(line.substring(1, end < 0 ? line.length() : end).strip());
        String rest = end < 0 ? "" : line.substring(end + 1).strip();
        if (end < 0) {
            faults.add(Diagnostic.error(
                    at, "this heading has no closing bracket", "Write [" + Source.shorten(section) + "]."));
        } else if (section.isEmpty()) {
            faults.add(Diagnostic.error(
                    at, "this heading has no name", "Put a name between the brackets, such as [site]."));
        } else if (!rest.isEmpty() && !isComment(rest)) {
            faults.add(Diagnostic.error(at, "there is more text after this heading", "Move it to a line of its own."));
        }
        entriesHere(at);
    }

    private void entry(String line, int indent, Position at) {
        int separator = separator(line);
        if (separator <= 0) {
            faults.add(Diagnostic.error(
                    at,
                    separator < 0 ? "this line is not a setting: it has no equals sign" : "this setting has no key",
                    "Write key = value. Start a comment with #, and indent a line that goes on from the one above."));
            return;
        }
        String key = unquoted(line.substring(0, separator).strip());
        var value =
                new StringBuilder(withoutComment(line.substring(separator + 1).strip()));
        while (goesOn(source.line(next), indent)) {
            String more = source.line(next++).strip();
            if (!isComment(more)) {
                value.append(value.isEmpty() ? "" : "\n").append(withoutComment(more));
            }
        }
        var entry = new Ini.Entry(Slugs.fold(key), key, unquoted(value.toString()), at);
        if (entry.value().startsWith("\"") && value.charAt(0) == '"' && value.indexOf("\"", 1) < 0) {
            faults.add(
                    Diagnostic.error(at, "the quote before this value is never closed", "End the value with \" too."));
            return;
        }
        Ini.Entry earlier = entriesHere(at).putIfAbsent(entry.key(), entry);
        if (earlier != null && !earlier.value().equals(entry.value())) {
            faults.add(Diagnostic.error(
                    at,
                    "the key " + Source.quote(key) + " is already set on line "
                            + earlier.position().line(),
                    "Remove one of the two."));
        }
    }

    private Map<String, Ini.Entry> entriesHere(Position at) {
        Heading heading = headings.get(section);
        if (heading == null) {
            heading = new Heading(at, new LinkedHashMap<>());
            headings.put(section, heading);
        }
        return heading.entries();
    }

    /** Whether a line continues a value: it is indented further than the key, and is not a setting with stray spaces. */
    private static boolean goesOn(String line, int keyIndent) {
        String text = line.strip();
        if (text.isEmpty() || indent(line) <= keyIndent || (text.startsWith("[") && text.endsWith("]"))) {
            return false;
        }
        int equals = text.indexOf('=');
        String key = equals < 0 ? "" : text.substring(0, equals).strip();
        return key.isEmpty() || key.contains(" ") || key.contains("?");
    }

    /** A colon separates only where no equals sign does, so that a key such as {@code og:image} can be set. */
    private static int separator(String line) {
        int equals = line.indexOf('=');
        int colon = line.indexOf(':');
        if (equals < 0 || colon < 0 || equals < colon) {
            return equals < 0 ? colon : equals;
        }
        String between = line.substring(colon, equals).strip();
        return between.contains(" ") || between.contains("/") ? colon : equals;
    }

    /** A sign starts a comment after a value only with a space on each side, so {@code C#} and {@code #fff} are values. */
    private static String withoutComment(String value) {
        int closing = closingQuote(value);
        if (closing > 0 && isComment(value.substring(closing + 1).strip())) {
            return value.substring(0, closing + 1);
        }
        for (int i = closing + 1; i < value.length() - 1; i++) {
            if ((value.charAt(i) == '#' || value.charAt(i) == ';')
                    && (i == 0 || Character.isWhitespace(value.charAt(i - 1)))
                    && Character.isWhitespace(value.charAt(i + 1))) {
                return value.substring(0, i).strip();
            }
        }
        return value;
    }

    private static String unquoted(String value) {
        if (value.isEmpty() || closingQuote(value) != value.length() - 1) {
            return value;
        }
        String inside = value.substring(1, value.length() - 1);
        return value.startsWith("\"") ? inside.replace("\\\"", "\"") : inside;
    }

    /** The index of the quote that matches the one that the value starts with, or -1. */
    private static int closingQuote(String value) {
        int kind = value.isEmpty() ? -1 : OPENING_QUOTES.indexOf(value.charAt(0));
        for (int i = 1; kind >= 0 && i < value.length(); i++) {
            // An escaped quote, or an apostrophe inside a word, closes nothing.
            boolean inner =
                    i + 1 < value.length() && (value.charAt(i - 1) == '\\' || Character.isLetter(value.charAt(i + 1)));
            if (value.charAt(i) == CLOSING_QUOTES.charAt(kind) && !inner) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith(";");
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
