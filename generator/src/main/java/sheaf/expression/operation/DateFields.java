package sheaf.expression.operation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import sheaf.expression.format.DateFormat;
import sheaf.expression.format.DateNames;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.expression.value.DateValues;

/** The fields of dates and times, such as {@code date.year}. */
final class DateFields {
    /** Apart, so that only a site that uses the format builds it. */
    private static final class Rfc2822 {
        static final DateFormat FORMAT = DateFormat.of("EEE, dd MMM yyyy HH:mm:ss xx", Locale.ENGLISH);
    }

    private DateFields() {}

    static Object get(Object value, String name, Environment environment) {
        if (value instanceof LocalTime time) {
            return name.equals("isoformat") ? DateValues.text(time) : ofTime(time, name);
        }
        Object date = value instanceof Now now ? now.truncatedTo(precision(name)) : value;
        LocalDateTime local = DateValues.local(date);
        LocalDate day = local.toLocalDate();
        return switch (name) {
            case "year" -> (long) day.getYear();
            case "month" -> (long) day.getMonthValue();
            case "day" -> (long) day.getDayOfMonth();
            case "weekday" -> day.getDayOfWeek().getValue() - 1L;
            case "day_of_year" -> (long) day.getDayOfYear();
            case "days_in_month" -> (long) day.lengthOfMonth();
            case "leap" -> day.isLeapYear();
            case "month_name" -> DateNames.month(day, environment.locale());
            case "day_name" -> DateNames.weekday(day, environment.locale());
            case "date" -> day;
            case "time" -> local.toLocalTime();
            case "year_start" -> day.withDayOfYear(1);
            case "month_start" -> day.withDayOfMonth(1);
            case "previous_year" -> day.withDayOfYear(1).minusYears(1);
            case "next_year" -> day.withDayOfYear(1).plusYears(1);
            case "previous_month" -> day.withDayOfMonth(1).minusMonths(1);
            case "next_month" -> day.withDayOfMonth(1).plusMonths(1);
            case "previous_day" -> day.minusDays(1);
            case "next_day" -> day.plusDays(1);
            case "epoch" -> DateValues.moment(date, environment).toEpochSecond();
            case "utc" -> DateValues.moment(date, environment).withOffsetSameInstant(ZoneOffset.UTC);
            case "local" ->
                DateValues.moment(date, environment)
                        .atZoneSameInstant(environment.zone())
                        .toOffsetDateTime();
            case "isoformat" ->
                DateValues.text(date instanceof LocalDate ? date : DateValues.moment(date, environment));
            case "rfc2822" -> Rfc2822.FORMAT.format(date, environment);
            default -> ofTime(local.toLocalTime(), name);
        };
    }

    private static Object ofTime(LocalTime time, String name) {
        return switch (name) {
            case "hour" -> (long) time.getHour();
            case "minute" -> (long) time.getMinute();
            case "second" -> (long) time.getSecond();
            case "microsecond" -> time.getNano() / 1000L;
            default -> Missing.VALUE;
        };
    }

    /** The coarsest reading of the clock from which a field can be told. */
    private static ChronoUnit precision(String name) {
        return switch (name) {
            case "year", "leap", "year_start", "previous_year", "next_year" -> ChronoUnit.YEARS;
            case "month", "month_name", "days_in_month", "month_start", "previous_month", "next_month" ->
                ChronoUnit.MONTHS;
            case "day", "weekday", "day_name", "day_of_year", "date", "previous_day", "next_day" -> ChronoUnit.DAYS;
            case "hour" -> ChronoUnit.HOURS;
            case "minute" -> ChronoUnit.MINUTES;
            default -> ChronoUnit.SECONDS;
        };
    }
}
