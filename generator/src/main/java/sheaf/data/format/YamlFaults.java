package sheaf.data.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Finds the cause of a YAML error. The library reports where it gave up, which is often a line after the mistake. */
public final class YamlFaults {
    private static final Pattern BEFORE_VALUE = Pattern.compile("[ \\t]*+(?:- ++)?+(?:[^\\s:\"'\\[{][^:]*+:[ \\t]++)?");
    private static final Pattern TIGHT_COLON =
            Pattern.compile(" *+([\\p{L}_][\\p{L}\\d_-]*+)( *+[=：] *+|:(?!//)(?=\\S))(.*)");

    private YamlFaults() {}

    static SiteException explain(Source source, YamlEngineException fault) {
        if (fault instanceof ReaderException unreadable) {
            int code = unreadable.getCodePoint();
            return new SiteException(
                    source.position(Math.max(0, source.text().indexOf(code))),
                    String.format(Locale.ROOT, "YAML does not allow the invisible character U+%04X", code),
                    "Delete it.");
        }
        if (fault instanceof MarkedYamlEngineException marked
                && marked.getProblemMark().isPresent()) {
            Mark problem = marked.getProblemMark().get();
            Mark context = marked.getContextMark().orElse(problem);
            return explain(
                    source, marked.getContext() + " " + marked.getProblem(), at(source, context), at(source, problem));
        }
        return unknown(source.position(0));
    }

    /** A value that starts with a character that YAML keeps for itself. */
    static SiteException special(Source source, Position at, char first) {
        String meaning =
                switch (first) {
                    case '*' -> "the name of a value marked earlier with &";
                    case '!' -> "the name of a type";
                    case '[', '-' -> "a list";
                    case '{' -> "a map";
                    case '|', '>' -> "a block of text on the lines below";
                    default -> "a special sign";
                };
        return new SiteException(
                at,
                "this value starts with " + first + ", which YAML reads as " + meaning,
                inQuotes(source.lineOf(at)));
    }

    static SiteException badEscape(Position at) {
        return new SiteException(
                at,
                "inside double quotes a backslash starts an escape, and YAML does not know this one",
                "Double the backslash, or put the value in single quotes.");
    }

    /** The error for a line that was meant to set a key but does not, or null if the line is not such a one. */
    public static @Nullable SiteException mistypedKey(Source source, int index) {
        String line = source.line(index);
        int hardSpace = line.indexOf('\u00A0');
        if (hardSpace >= 0 && (line.substring(0, hardSpace).isBlank() || line.charAt(hardSpace - 1) == ':')) {
            return new SiteException(
                    source.position(index, hardSpace),
                    "this is a no-break space, which YAML does not count as a space",
                    "Type an ordinary space in its place.");
        }
        Matcher tight = TIGHT_COLON.matcher(line);
        if (!tight.matches()) {
            return null;
        }
        return new SiteException(
                source.position(index, tight.start(2)),
                "in YAML a colon and a space must follow the key",
                "Write " + tight.group(1) + ": " + Source.shorten(tight.group(3)));
    }

    private static SiteException explain(Source source, String reason, Position start, Position stop) {
        String line = source.lineOf(stop);
        int tab = line.indexOf('\t');
        if (tab >= 0 && (line.substring(0, tab).isBlank() || reason.contains("TAB"))) {
            return new SiteException(
                    new Position(stop.path(), stop.line(), tab + 1),
                    "this is a tab, which YAML does not allow here",
                    "Indent and separate with spaces.");
        }
        if (reason.contains("escape")) {
            return badEscape(stop);
        }
        if (reason.contains("quoted scalar")) {
            return unclosedQuote(start);
        }
        if (reason.contains("flow sequence") || reason.contains("flow mapping") || reason.contains("flow node")) {
            return unclosedBracket(source, reason.contains("flow node") ? lastBracket(source, stop) : start);
        }
        boolean keyless = reason.contains("simple key");
        int index = source.indexOf(keyless ? start : stop);
        SiteException mistyped = mistypedKey(source, index);
        if (mistyped == null && index > 0 && reason.contains("mapping values")) {
            mistyped = mistypedKey(source, index - 1);
        }
        if (mistyped != null) {
            return mistyped;
        }
        if (keyless) {
            return new SiteException(
                    start,
                    "this line has no key",
                    "Write it as key: value, or indent it if it goes on from the line above.");
        }
        Position quote = openQuoteAbove(source, index);
        return quote != null ? unclosedQuote(quote) : explainLine(source, reason, stop);
    }

    private static SiteException explainLine(Source source, String reason, Position stop) {
        String line = source.lineOf(stop);
        int from = valueStart(line);
        char first = from < line.length() && stop.column() > from ? line.charAt(from) : ' ';
        Position value = source.position(source.indexOf(stop), from);
        if (first == '"' || first == '\'') {
            return new SiteException(
                    stop,
                    "the quotes end before the value does",
                    first == '"'
                            ? "Put the whole value in single quotes, or write \\\" for each quote inside it."
                            : "Put the whole value in double quotes, or write '' for each apostrophe inside it.");
        }
        if ("“”‘’„«".indexOf(first) >= 0) {
            return new SiteException(
                    value, "these are curly quotes, which YAML reads as part of the text", inQuotes(line));
        }
        if ("[]{}*&!|>%@`,?-".indexOf(first) >= 0) {
            return special(source, value, first);
        }
        if (first != ' ' && reason.contains("mapping values")) {
            return new SiteException(stop, "this value holds \": \", which YAML reads as a new key", inQuotes(line));
        }
        return first != ' '
                ? unknown(stop)
                : new SiteException(
                        source.position(
                                source.indexOf(stop),
                                line.length() - line.stripLeading().length()),
                        "this line does not line up with the keys or list items above it",
                        "Give all the keys of a map, and all the items of a list, the same indentation.");
    }

    /** A quote left open runs on to the next quote, and the parser stumbles only after that. */
    private static @Nullable Position openQuoteAbove(Source source, int stop) {
        for (int index = stop - 1; index >= 0; index--) {
            String line = source.line(index);
            int at = valueStart(line);
            int quote = Math.max(line.lastIndexOf('"'), line.lastIndexOf('\''));
            if (line.startsWith("\"", at) || line.startsWith("'", at)) {
                return line.indexOf(line.charAt(at), at + 1) < 0 ? source.position(index, at) : null;
            }
            if (quote >= 0) {
                return null;
            }
        }
        return null;
    }

    private static SiteException unclosedQuote(Position at) {
        return new SiteException(at, "this quote is never closed", "End the value with the same straight quote.");
    }

    private static SiteException unclosedBracket(Source source, Position at) {
        String line = source.lineOf(at);
        boolean list = !line.startsWith("{", at.column() - 1);
        return new SiteException(
                at,
                list
                        ? "the list that starts here does not end as YAML expects"
                        : "the map that starts here does not end as YAML expects",
                "Put commas between its items, quotes around any that holds a sign such as # or :, and "
                        + (list ? "]" : "}") + " at its end.");
    }

    private static Position lastBracket(Source source, Position stop) {
        for (int index = source.indexOf(stop); index >= 0; index--) {
            String line = source.line(index);
            int bracket = Math.max(line.lastIndexOf('['), line.lastIndexOf('{'));
            if (bracket >= 0) {
                return source.position(index, bracket);
            }
        }
        return stop;
    }

    private static SiteException unknown(Position at) {
        return new SiteException(
                at,
                "this cannot be read as YAML",
                "Write each line as key: value, and put text that holds signs in quotes.");
    }

    private static String inQuotes(String line) {
        int from = valueStart(line);
        String value = line.substring(from).strip().replaceAll("^[“”‘’„«](.*)[“”‘’»]$", "$1");
        String escaped = Source.shorten(value).replace("\\", "\\\\").replace("\"", "\\\"");
        return "Put it in quotes: " + Source.shorten(line.substring(0, from).stripLeading()) + '"' + escaped + '"';
    }

    private static int valueStart(String line) {
        Matcher before = BEFORE_VALUE.matcher(line);
        return before.lookingAt() ? before.end() : 0;
    }

    private static Position at(Source source, Mark mark) {
        return source.position(mark.getLine(), mark.getColumn());
    }
}
