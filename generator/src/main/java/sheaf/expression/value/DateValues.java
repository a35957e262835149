package sheaf.expression.value;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Now;
import sheaf.expression.host.ValueException;

/**
 * Dates: {@link LocalDate}, {@link LocalDateTime}, {@link OffsetDateTime} and {@link Now}. Where one with no offset must
 * be placed in time, it is in the site's zone.
 */
public final class DateValues {
    static final int MAX_YEAR = 9999;

    private DateValues() {}

    public static boolean isDate(@Nullable Object value) {
        return value instanceof OffsetDateTime
                || value instanceof LocalDate
                || value instanceof LocalDateTime
                || value instanceof Now;
    }

    public static OffsetDateTime moment(@Nullable Object date, Environment environment) {
        return Now.resolve(date) instanceof OffsetDateTime moment
                ? moment
                : local(date).atZone(environment.zone()).toOffsetDateTime();
    }

    /** The day and time as they were typed. */
    public static LocalDateTime local(@Nullable Object date) {
        Object value = Now.resolve(date);
        if (value instanceof OffsetDateTime moment) {
            return moment.toLocalDateTime();
        } else if (value instanceof LocalDateTime local) {
            return local;
        } else if (value instanceof LocalDate day) {
            return day.atStartOfDay();
        }
        throw Kinds.mismatch("a date", value, "Convert text with date: or datetime:.");
    }

    /** A date or a time in ISO 8601, to the second, with an offset only if it has one. */
    public static String text(Object value) {
        if (value instanceof LocalDate) {
            return value.toString();
        }
        if (value instanceof LocalTime time) {
            String text = time.truncatedTo(ChronoUnit.SECONDS).toString();
            return time.getSecond() == 0 ? text + ":00" : text;
        }
        Object date = Now.resolve(value);
        LocalDateTime local = local(date);
        String offset =
                date instanceof OffsetDateTime moment ? moment.getOffset().getId() : "";
        return local.toLocalDate() + "T" + text(local.toLocalTime()) + offset;
    }

    /** Null if the operator has no meaning for these kinds. */
    public static @Nullable Object calculate(Operator operator, Object a, Object b, Environment environment) {
        if (operator == Operator.SUBTRACT && isDate(a) && isDate(b)) {
            Duration span = a instanceof LocalDate && b instanceof LocalDate
                    ? Duration.between(local(b), local(a))
                    : Duration.between(moment(b, environment), moment(a, environment));
            return Timespans.ofMillis(span.toMillis());
        }
        if (operator == Operator.ADD && a instanceof Duration span) {
            return inRange(plus(b, span));
        }
        if (b instanceof Duration span && operator.level == Operator.Level.SUM) {
            return inRange(plus(a, operator == Operator.ADD ? span : span.negated()));
        }
        return null;
    }

    private static Object inRange(Object value) {
        if (isDate(value) && (local(value).getYear() < 1 || local(value).getYear() > MAX_YEAR)) {
            throw new ValueException("this date is outside the years 1 to " + MAX_YEAR, "Use a shorter timespan.");
        }
        return value;
    }

    private static Object plus(Object date, Duration span) {
        Object value = Now.resolve(date);
        if (value instanceof OffsetDateTime moment) {
            return moment.plus(span);
        } else if (value instanceof LocalTime time) {
            return time.plus(span);
        } else if (value instanceof LocalDate day && span.equals(Duration.ofDays(span.toDays()))) {
            return day.plusDays(span.toDays());
        }
        return local(value).plus(span);
    }
}
