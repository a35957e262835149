package sheaf.expression.format;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Now;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Printer;

/** Converts values to dates and times. Text is ISO 8601, with or without its dashes and colons. */
public final class IsoDates {
    private static final String TIME_SYNTAX =
            "(?<hour>\\d\\d):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?";
    private static final Pattern TIME = Pattern.compile(TIME_SYNTAX);
    private static final Pattern DATE = Pattern.compile("(?<year>\\d{4})-?(?<month>\\d\\d)-?(?<day>\\d\\d)(?:[Tt ]"
            + TIME_SYNTAX + " ?(?<offset>[Zz]|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    private IsoDates() {}

    public static LocalDate day(@Nullable Object value) {
        return DateValues.local(value instanceof Now now ? now.truncatedTo(ChronoUnit.DAYS) : dayAndTime(value))
                .toLocalDate();
    }

    /** With an offset only if the value has one. */
    public static Object dayAndTime(@Nullable Object value) {
        if (value instanceof OffsetDateTime || value instanceof Now) {
            return value;
        }
        String text = Kinds.asText(value);
        if (text == null) {
            return DateValues.local(value);
        }
        Matcher parts = DATE.matcher(text.strip());
        if (!parts.matches()) {
            throw notADate(text);
        }
        try {
            LocalDateTime local = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"))
                    .atTime(timeOf(parts));
            String offset = parts.group("offset");
            return offset == null ? local : local.atOffset(ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
        } catch (DateTimeException e) {
            throw notADate(text);
        }
    }

    public static LocalTime time(@Nullable Object value) {
        if (value instanceof LocalTime time) {
            return time;
        }
        String text = Kinds.asText(value);
        if (text == null) {
            return DateValues.local(value).toLocalTime();
        }
        Matcher parts = TIME.matcher(text.strip());
        if (!parts.matches()) {
            throw notATime(text);
        }
        try {
            return timeOf(parts);
        } catch (DateTimeException e) {
            throw notATime(text);
        }
    }

    private static LocalTime timeOf(Matcher parts) {
        String nanos = (requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9);
        return LocalTime.of(
                number(parts, "hour"), number(parts, "minute"), number(parts, "second"), Integer.parseInt(nanos));
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(requireNonNullElse(parts.group(name), "0"));
    }

    private static ValueException notADate(String text) {
        return new ValueException(
                Printer.excerpt(text) + " is not a date", "Write it as 2024-03-09 or 2024-03-09T14:30:00.");
    }

    private static ValueException notATime(String text) {
        return new ValueException(Printer.excerpt(text) + " is not a time", "Write it as 14:30 or 14:30:00.");
    }
}
