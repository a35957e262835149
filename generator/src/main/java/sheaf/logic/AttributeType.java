package sheaf.logic;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.ValueException;

/** What the text of an attribute, or of a chunk's variable, is read as. */
public enum AttributeType {
    TEXT("text", "Write any text.", "text", "string", "str"),
    INTEGER("an integer", "Write a whole number of up to 18 digits, such as 12.", "integer", "int"),
    NUMBER("a number", "Write one such as 12 or 2.5.", "number"),
    FLOAT("a number", "Write one such as 12 or 2.5.", "float"),
    BOOLEAN("a boolean", "Write yes or no.", "boolean", "bool"),
    LIST("a list", "Put commas between the items.", "commalist", "list"),
    DATE("a date", "Write one such as 2024-02-29.", "date"),
    /** In logic this is evaluated. A page's text never is, so there it must be a constant. */
    EXPRESSION("a constant", "Write a number, a timespan, True, False, or text in quotes.", "expression");

    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");
    private static final int MAX_QUOTED = 60;

    private final String wanted;
    private final String hint;
    private final String names;

    AttributeType(String wanted, String hint, String... names) {
        this.wanted = wanted;
        this.hint = hint;
        this.names = String.join(" ", names);
    }

    /** The type that an element's attribute {@code type} names. */
    static AttributeType read(ElementReader element) {
        Map<String, AttributeType> byName = new LinkedHashMap<>();
        for (AttributeType type : values()) {
            for (String name : type.names.split(" ", -1)) {
                byName.put(name, type);
            }
        }
        return requireNonNull(byName.get(element.choice("type", List.copyOf(byName.keySet()), "text")));
    }

    /**
     * The value of a text.
     *
     * @param name what the message calls the attribute
     * @throws ValueException if the text is not of this type
     */
    public Object convert(String name, String text) {
        String word = text.strip();
        Object value =
                switch (this) {
                    case TEXT -> text;
                    case INTEGER -> whole(word);
                    case NUMBER -> WHOLE.matcher(word).matches() ? whole(word) : decimal(word);
                    case FLOAT -> decimal(word);
                    case BOOLEAN -> truth(word);
                    case LIST -> items(word);
                    case DATE -> date(word);
                    case EXPRESSION -> constant(word);
                };
        if (value == null) {
            String quoted = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
            throw new ValueException(name + " must be " + wanted + ", but is \"" + quoted + "\"", hint);
        }
        return value;
    }

    /** The same for any value. An integer drops a fraction, and a boolean asks whether the value is true. */
    public Object cast(String name, @Nullable Object value, Budget budget) {
        if (this == BOOLEAN) {
            return Values.isTrue(value);
        }
        boolean fraction = this == INTEGER && value instanceof Double number && Double.isFinite(number);
        String text =
                fraction ? new BigDecimal(Values.text(value)).toBigInteger().toString() : Values.text(value);
        budget.makeText(text.length());
        return convert(name, text);
    }

    private static @Nullable Object whole(String word) {
        return WHOLE.matcher(word).matches() ? Long.valueOf(word) : null;
    }

    private static @Nullable Object decimal(String word) {
        return DECIMAL.matcher(word).matches() && Double.isFinite(Double.parseDouble(word))
                ? Double.valueOf(word)
                : null;
    }

    private static @Nullable Object truth(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "on", "1" -> true;
            case "no", "false", "off", "0" -> false;
            default -> null;
        };
    }

    private static List<String> items(String text) {
        Budget.checkItems(text.chars().filter(c -> c == ',').count());
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static @Nullable Object date(String word) {
        try {
            return LocalDate.parse(word, DateTimeFormatter.ISO_LOCAL_DATE);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable Object constant(String word) {
        try {
            return Expression.parse(word, Position.of("")).literal().orElseGet(() -> NUMBER.convert("", word));
        } catch (SiteException | ValueException e) {
            return null;
        }
    }
}
