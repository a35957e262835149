package sheaf.data.format;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Finds the cause of a TOML error, which the library describes in the terms of its grammar. */
final class TomlFaults {
    private static final Pattern YAML_LINE = Pattern.compile("\\s*+([\\w-]++)\\s*+:\\s*+(.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+([^=]++)=\\s*+(.*)");
    private static final Pattern EARLIER_LINE = Pattern.compile("defined at line (\\d+)");

    private TomlFaults() {}

    static SiteException explain(Source source, List<TomlParseError> errors) {
        TomlParseError first = Collections.min(
                errors, Comparator.comparingInt(error -> error.position().line()));
        String reason = String.valueOf(first.getMessage());
        int index = first.position().line() - 1;
        Position at = source.position(index, first.position().column() - 1);
        Matcher earlier = EARLIER_LINE.matcher(reason);
        if (earlier.find()) {
            int line =
                    source.position(Integer.parseInt(earlier.group(1)) - 1, 0).line();
            return new SiteException(
                    at, "this key or table is already set on line " + line, "Remove or rename one of the two.");
        }
        if (reason.startsWith("Nesting")) {
            return DataNode.tooDeep(at);
        }
        if (reason.contains("escape")) {
            return new SiteException(
                    at,
                    "inside double quotes a backslash starts an escape, and TOML does not know this one",
                    "Double the backslash, or put the value in single quotes.");
        }
        if (source.line(index).startsWith("\u00A0", at.column() - 1)) {
            return new SiteException(
                    at,
                    "this is a no-break space, which TOML does not count as a space",
                    "Type an ordinary space in its place.");
        }
        Matcher yaml = YAML_LINE.matcher(source.line(index));
        if (yaml.matches()) {
            return new SiteException(
                    at,
                    "in TOML an equals sign follows the key, not a colon",
                    "Write " + example(yaml.group(1), yaml.group(2)));
        }
        Matcher assignment = ASSIGNMENT.matcher(source.line(index));
        if (assignment.matches()) {
            return explainValue(
                    assignment.group(1).strip(),
                    assignment.group(2).strip(),
                    at,
                    source.position(index, assignment.start(2)));
        }
        return new SiteException(
                at,
                "this cannot be read as TOML",
                "Write each line as key = \"value\" or [table], and close any list or quote that is open above.");
    }

    private static SiteException explainValue(String key, String value, Position stop, Position start) {
        if (stop.column() < start.column()) {
            return new SiteException(
                    stop,
                    "TOML cannot read a key here",
                    "Put a key that holds spaces or signs in quotes, and close any list that is open above.");
        }
        if (value.isEmpty() || value.startsWith("#")) {
            return new SiteException(
                    start, "this key has no value", "Write " + example(key, value) + ", or remove the line.");
        }
        if (value.matches(".*[=\\[, ][“‘„].*|[“”‘„].*")) {
            return new SiteException(
                    start, "this value has curly quotes, which TOML does not read", "Type straight quotes: \"");
        }
        return switch (value.charAt(0)) {
            case '"', '\'' ->
                new SiteException(
                        stop,
                        "the quotes do not end where the value does",
                        "End the value with the quote that starts it, and write \\\" for a quote inside double quotes.");
            case '[', '{' ->
                new SiteException(
                        stop,
                        "this list or table does not go on as TOML expects",
                        "Put text in quotes, commas between the items, and a bracket at the end: [\"a\", \"b\"]");
            default ->
                new SiteException(
                        start,
                        "this value is not a number, a date, true or false as TOML spells them",
                        value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")
                                ? "Write it in lower case."
                                : "Put it in quotes: " + example(key, value));
        };
    }

    private static String example(String key, String value) {
        return Source.shorten(key) + " = " + (value.startsWith("\"") ? Source.shorten(value) : Source.quote(value));
    }
}
