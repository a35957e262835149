package sheaf.forms;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;

/** What each {@code type} of input takes, as HTML defines it. */
final class InputTypes {
    private static final Pattern MAILBOX = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+");
    private static final Pattern HOST_LABEL = Pattern.compile("(?!-)[\\p{L}\\p{N}-]{1,63}(?<!-)");

    /** A browser takes any scheme, but an address that a visitor gives tends to end up in a link. */
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s/]\\S*+");

    private static final Pattern NUMBER = Pattern.compile("-?(\\d++(\\.\\d++)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WEEK = Pattern.compile("\\d{4}-W(0[1-9]|[1-4]\\d|5[0-3])");
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    private InputTypes() {}

    /** Throws {@link ValueException} if the bounds of a number are no numbers. */
    static @Nullable Fault firstFault(String value, AttributeValues settings) {
        return switch (settings.text("type")) {
            case "email" -> isEmail(value) ? null : Fault.of("email");
            case "url" -> WEB_ADDRESS.matcher(value).matches() ? null : Fault.of("url");
            case "color" -> COLOR.matcher(value).matches() ? null : Fault.FORMAT;
            case "number" -> ofNumber(value, settings);
            case "range" ->
                ofNumber(
                        value,
                        AttributeValues.NONE.with("min", "0").with("max", "100").with(settings));
            case "date" -> ofTime(value, settings, LocalDate::parse);
            case "time" -> ofTime(value, settings, LocalTime::parse);
            case "datetime-local" -> ofTime(value, settings, LocalDateTime::parse);
            case "month" -> ofTime(value, settings, YearMonth::parse);
            case "week" -> WEEK.matcher(value).matches() ? ofRange(value, settings, text -> text) : Fault.FORMAT;
            default -> null;
        };
    }

    private static boolean isEmail(String value) {
        String[] parts = value.split("@", 2);
        return parts.length == 2
                && MAILBOX.matcher(parts[0]).matches()
                && Arrays.stream(parts[1].split("\\.", -1)).allMatch(HOST_LABEL.asMatchPredicate());
    }

    private static @Nullable Fault ofNumber(String value, AttributeValues settings) {
        if (!isNumber(value)) {
            return Fault.of("number");
        }
        Fault outside = ofRange(value, settings, InputTypes::number);
        String step = settings.text("step", "1");
        if (outside != null || step.equals("any") || number(step).signum() <= 0) {
            return outside;
        }
        BigDecimal rest =
                number(value).subtract(number(settings.text("min", "0"))).remainder(number(step));
        return rest.signum() == 0 ? null : new Fault("step", step);
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
    }

    /** By way of a double, as in a browser, so that no exponent can make the arithmetic long. */
    private static BigDecimal number(String text) {
        if (!isNumber(text)) {
            throw new ValueException(Values.describe(text) + " is not a number", "Give numbers as min, max and step.");
        }
        return BigDecimal.valueOf(Double.parseDouble(text));
    }

    private static <T extends Comparable<? super T>> @Nullable Fault ofTime(
            String value, AttributeValues settings, Function<String, T> parser) {
        try {
            return ofRange(value, settings, parser);
        } catch (DateTimeParseException e) {
            if (e.getParsedString().equals(value)) {
                return Fault.FORMAT;
            }
            throw new ValueException(
                    Values.describe(e.getParsedString()) + " is not a " + settings.text("type"),
                    "Write min and max as in 2024-02-29 or 13:30.");
        }
    }

    private static <T extends Comparable<? super T>> @Nullable Fault ofRange(
            String text, AttributeValues settings, Function<String, T> parser) {
        T value = parser.apply(text);
        if (settings.has("min") && value.compareTo(parser.apply(settings.text("min"))) < 0) {
            return new Fault("min", settings.text("min"));
        } else if (settings.has("max") && value.compareTo(parser.apply(settings.text("max"))) > 0) {
            return new Fault("max", settings.text("max"));
        }
        return null;
    }
}
