package sheaf.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;

/** The values of the attributes of a form, a field or an option. An attribute's name decides its type. */
record AttributeValues(Map<String, Object> values) {
    static final AttributeValues NONE = new AttributeValues(Map.of());

    private static final List<String> INPUT_TYPES = words(
            "text email url tel search password number range date time datetime-local month week color submit reset button");
    private static final int MAX_DIGITS = 9;

    static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** Whether an attribute goes to the HTML without being known. */
    static boolean isFree(String name) {
        return name.startsWith("data-") || name.startsWith("aria-");
    }

    /** Throws {@link ValueException} if the text does not fit the attribute. */
    static Object convert(String name, String text) {
        return switch (name) {
            case "required",
                    "disabled",
                    "readonly",
                    "multiple",
                    "autofocus",
                    "visible",
                    "checked",
                    "selected",
                    "novalidate",
                    "formnovalidate",
                    "csrf",
                    "netlify" -> flag(name, text);
            case "maxlength", "minlength", "rows", "cols", "size" -> count(name, text);
            case "maxsize" -> FileSize.parse(text).text();
            case "method" -> oneOf(name, text.toLowerCase(Locale.ROOT), List.of("post", "get"));
            case "type" -> oneOf(name, text, INPUT_TYPES);
            default -> text;
        };
    }

    /** These, with the others in place of any of the same name. */
    AttributeValues with(AttributeValues others) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.putAll(others.values);
        return new AttributeValues(all);
    }

    AttributeValues with(String name, Object value) {
        return with(new AttributeValues(Map.of(name, value)));
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String text(String name) {
        return text(name, "");
    }

    String text(String name, String otherwise) {
        return Values.text(values.getOrDefault(name, otherwise));
    }

    boolean is(String name) {
        return Boolean.TRUE.equals(values.get(name));
    }

    /** For a flag that holds unless it is turned off. */
    boolean isOff(String name) {
        return Boolean.FALSE.equals(values.get(name));
    }

    long number(String name, long otherwise) {
        return values.get(name) instanceof Long number ? number : otherwise;
    }

    /** Adds those with these names, and the free ones, to the attributes of an HTML element. */
    void copyTo(Map<String, @Nullable Object> html, List<String> names) {
        values.forEach((name, value) -> {
            if (names.contains(name) || isFree(name)) {
                html.put(name, value);
            }
        });
    }

    private static boolean flag(String name, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "true", "on", "1" -> true;
            case "no", "false", "off", "0", "" -> false;
            default -> throw new ValueException(name + " cannot be " + Values.describe(text), "Write yes or no.");
        };
    }

    private static long count(String name, String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new ValueException(
                    name + " must be an integer, but is " + Values.describe(text), "Write a whole number such as 30.");
        }
        return Long.parseLong(text);
    }

    private static String oneOf(String name, String text, List<String> words) {
        if (!words.contains(text)) {
            throw new ValueException(
                    "there is no " + name + " " + Values.describe(text),
                    Spelling.suggest(text, words, "Use one of " + String.join(", ", words) + "."));
        }
        return text;
    }
}
