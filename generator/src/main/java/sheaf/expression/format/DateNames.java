package sheaf.expression.format;

import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of months and days. The JDK's locale data is slow to load, so plain English does without it. */
public final class DateNames {
    private static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");
    private static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private DateNames() {}

    static boolean isPlainEnglish(Locale locale) {
        return locale.equals(Locale.ENGLISH) || locale.equals(Locale.US);
    }

    public static String month(LocalDate day, Locale locale) {
        return isPlainEnglish(locale)
                ? MONTHS.get(day.getMonthValue() - 1)
                : day.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, locale);
    }

    public static String weekday(LocalDate day, Locale locale) {
        return isPlainEnglish(locale)
                ? DAYS.get(day.getDayOfWeek().getValue() - 1)
                : day.getDayOfWeek().getDisplayName(TextStyle.FULL_STANDALONE, locale);
    }

    /** Adds one run of a pattern's letters. */
    static void appendInEnglish(String run, DateTimeFormatterBuilder builder) {
        switch (run) {
            case "MMMM", "LLLL" -> builder.appendText(ChronoField.MONTH_OF_YEAR, numbered(MONTHS, 1, false));
            case "MMM", "LLL" -> builder.appendText(ChronoField.MONTH_OF_YEAR, numbered(MONTHS, 1, true));
            case "EEEE" -> builder.appendText(ChronoField.DAY_OF_WEEK, numbered(DAYS, 1, false));
            case "EEE", "EE", "E" -> builder.appendText(ChronoField.DAY_OF_WEEK, numbered(DAYS, 1, true));
            case "a" -> builder.appendText(ChronoField.AMPM_OF_DAY, numbered(List.of("AM", "PM"), 0, false));
            default -> builder.appendPattern(run);
        }
    }

    private static Map<Long, String> numbered(List<String> names, long first, boolean abbreviated) {
        Map<Long, String> numbered = new HashMap<>();
        for (String name : names) {
            numbered.put(first + numbered.size(), abbreviated ? name.substring(0, 3) : name);
        }
        return numbered;
    }
}
