package sheaf.expression.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Now;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Printer;

/** A style or a pattern for dates, in one language. */
public final class DateFormat {
    static final int MAX_PATTERN = 200;

    /** Nanoseconds take nine letters. Java accepts longer runs of some, and then fails to print them. */
    private static final int LONGEST_FIELD = 9;

    private static final String HINT =
            "Use short, medium, long, full or a pattern such as \"d MMMM yyyy\", with any words in single quotes.";

    private final String spec;
    private final Locale locale;
    private final DateTimeFormatter formatter;
    private final ChronoUnit precision;

    private DateFormat(String spec, Locale locale, String pattern) {
        this.spec = spec;
        this.locale = locale;
        var builder = new DateTimeFormatterBuilder();
        ChronoUnit finest = ChronoUnit.YEARS;
        int start = 0;
        while (start < pattern.length()) {
            String run = pattern.substring(start, endOfRun(pattern, start));
            append(run, DateNames.isPlainEnglish(locale), builder);
            ChronoUnit unit = unitOf(run.charAt(0));
            finest = unit.compareTo(finest) < 0 ? unit : finest;
            start += run.length();
        }
        this.formatter = builder.toFormatter(locale);
        this.precision = finest;
    }

    public static DateFormat of(String spec, Locale locale) {
        if (spec.length() > MAX_PATTERN) {
            throw ValueException.limit(
                    "this date format is longer than the limit of " + MAX_PATTERN + " characters", HINT);
        }
        FormatStyle style = style(spec);
        try {
            return new DateFormat(spec, locale, style == null ? spec : pattern(style, locale));
        } catch (IllegalArgumentException e) {
            throw new ValueException(
                    Printer.excerpt(spec) + " is not a date format",
                    Spelling.suggest(spec, List.of("short", "medium", "long", "full"), HINT));
        }
    }

    /** The usual form in a language of a time, of a day, or of a day and a time. */
    public static String localize(Object value, Environment environment) {
        DateFormat medium = of("medium", environment.locale());
        if (value instanceof LocalDate || value instanceof LocalTime) {
            return medium.format(value, environment);
        }
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM)
                .withLocale(environment.locale())
                .format(DateValues.local(value));
    }

    public boolean isFor(String otherSpec, Locale otherLocale) {
        return spec.equals(otherSpec) && locale.equals(otherLocale);
    }

    public String format(Object value, Environment environment) {
        if (value instanceof LocalTime time) {
            return formatTime(time);
        }
        Object date = value instanceof Now now ? now.truncatedTo(precision) : value;
        // Only the finest patterns can name a zone, so the others do not depend on the site's.
        return formatter.format(precision == ChronoUnit.SECONDS ? zoned(date, environment) : DateValues.local(date));
    }

    private String formatTime(LocalTime time) {
        FormatStyle style = style(spec);
        if (style != null) {
            // The longer styles name a zone, which a time does not have.
            FormatStyle usable = style == FormatStyle.SHORT ? style : FormatStyle.MEDIUM;
            return DateTimeFormatter.ofLocalizedTime(usable).withLocale(locale).format(time);
        }
        try {
            return formatter.format(time);
        } catch (DateTimeException e) {
            throw new ValueException(
                    Printer.excerpt(spec) + " needs a date, but this is only a time", "Use a pattern such as HH:mm.");
        }
    }

    /** In the site's zone where the offsets agree, so that the zone has a name. */
    private static ZonedDateTime zoned(Object date, Environment environment) {
        OffsetDateTime moment = DateValues.moment(date, environment);
        ZonedDateTime atHome = moment.atZoneSameInstant(environment.zone());
        return atHome.getOffset().equals(moment.getOffset()) ? atHome : moment.toZonedDateTime();
    }

    private static @Nullable FormatStyle style(String spec) {
        return switch (spec) {
            case "short" -> FormatStyle.SHORT;
            case "medium" -> FormatStyle.MEDIUM;
            case "long" -> FormatStyle.LONG;
            case "full" -> FormatStyle.FULL;
            default -> null;
        };
    }

    private static String pattern(FormatStyle style, Locale locale) {
        if (!DateNames.isPlainEnglish(locale)) {
            return DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale);
        }
        return switch (style) {
            case SHORT -> "M/d/yy";
            case MEDIUM -> "MMM d, y";
            case LONG -> "MMMM d, y";
            case FULL -> "EEEE, MMMM d, y";
        };
    }

    /** The offset after one quoted text, or one run of the same character. */
    private static int endOfRun(String pattern, int start) {
        char first = pattern.charAt(start);
        int end = start;
        while (end < pattern.length() && pattern.charAt(end) == first) {
            end = first == '\'' ? pattern.indexOf('\'', end + 1) + 1 : end + 1;
            if (end == 0) {
                throw new IllegalArgumentException("unclosed quote");
            }
        }
        if (first < 0x80 && Character.isLetter(first) && end - start > LONGEST_FIELD) {
            throw new IllegalArgumentException("too long a field");
        }
        if (first == '%' && end < pattern.length() && Character.isLetter(pattern.charAt(end))) {
            throw new IllegalArgumentException("a strftime directive");
        }
        return end;
    }

    private static void append(String run, boolean english, DateTimeFormatterBuilder builder) {
        if ("[]{}#".indexOf(run.charAt(0)) >= 0) {
            // Java reserves these, but in Unicode's patterns they are plain text.
            builder.appendLiteral(run);
        } else if (english) {
            DateNames.appendInEnglish(run, builder);
        } else {
            builder.appendPattern(run);
        }
    }

    /** How often what a pattern's character shows can change. */
    private static ChronoUnit unitOf(char c) {
        return switch (c) {
            case 'G', 'u', 'y' -> ChronoUnit.YEARS;
            case 'M', 'L', 'Q', 'q' -> ChronoUnit.MONTHS;
            case 'd', 'D', 'E', 'e', 'c', 'F', 'g', 'w', 'W', 'Y' -> ChronoUnit.DAYS;
            case 'a', 'h', 'H', 'k', 'K' -> ChronoUnit.HOURS;
            case 'm', 'B' -> ChronoUnit.MINUTES;
            default -> c < 0x80 && Character.isLetter(c) ? ChronoUnit.SECONDS : ChronoUnit.YEARS;
        };
    }
}
