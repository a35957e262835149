package sheaf.data.date;

import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.source.Source;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Finds the day in a date as a person or another program spelled it, and leaves the rest to {@link TimeSpelling}. */
final class DateSpelling {
    private static final int MAX_LENGTH = 200;
    private static final String EXAMPLE = "Write it as year-month-day, such as 2024-02-03 or 2024-02-03 09:15.";

    private static final String WEEKDAY = "(?:[\\p{L}-]++\\.?,? )??(?:the |den |le )?";
    private static final String ORDINAL = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|o)?";
    private static final String NAME = "(?<month>\\p{L}{3,}+)\\.?";
    private static final String YEAR = "(?<year>\\d{4})(?!\\d)(?: ?г(?:ода|\\.)?)?";

    private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3})?");
    private static final Pattern YEAR_LAST =
            pattern(WEEKDAY + "(\\d\\d?)([-/ ]|\\. ?)(\\d\\d?)\\2(\\d{4}|\\d\\d)(?!\\d)");
    /** As the date command prints it: Sat Feb 3 09:15:00 UTC 2024. */
    private static final Pattern TIME_INSIDE = Pattern.compile("(.*\\p{L}{3} \\d\\d?) (\\d\\d?:\\d\\d.*) (\\d{4})");

    private static final Pattern TIME_FIRST = pattern("(\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[ap]m)?),? (?:on )?(.*)");
    private static final List<Pattern> CLEAR = List.of(
            pattern(WEEKDAY + "(?<year>\\d{4})[-/._ 年년] ?(?<month>\\d\\d?)[-/._ 月월] ?(?<day>\\d\\d?)(?!\\d)[日일.]?"),
            pattern("(?<year>[12]\\d{3})(?<month>\\d\\d)(?<day>\\d\\d)(?=\\D|$|\\d{4}$|\\d{6}$)"),
            pattern(WEEKDAY + ORDINAL + "[-/. ]{0,2}(?:of |de )?" + NAME + "[-/, ]{0,2}(?:del? )?" + YEAR),
            pattern(WEEKDAY + NAME + "[-/ ]?(?:the )?" + ORDINAL + "[-/,. ]{1,2}" + YEAR),
            pattern("(?<year>\\d{4})[-/,. ]{1,2}" + NAME + "[-/ ]" + ORDINAL + "(?!\\d)"));

    private final String typed;
    private final ZoneId zone;
    private final Position at;

    DateSpelling(String typed, ZoneId zone, Position at) {
        this.typed = typed;
        this.zone = zone;
        this.at = at;
    }

    OffsetDateTime read(Consumer<Diagnostic> warnings) {
        if (typed.length() > MAX_LENGTH) {
            throw fault("is not a date", EXAMPLE);
        }
        String text = tidied();
        if (UNIX_TIME.matcher(text).matches()) {
            long count = Long.parseLong(text);
            return OffsetDateTime.ofInstant(
                    text.length() > 10 ? Instant.ofEpochMilli(count) : Instant.ofEpochSecond(count), zone);
        }
        for (Pattern form : CLEAR) {
            Matcher found = form.matcher(text);
            if (found.lookingAt()) {
                LocalDate day =
                        day(found.group("year"), month(found.group("month")), Integer.parseInt(found.group("day")));
                return TimeSpelling.read(day, text.substring(found.end()), zone, at, warnings);
            }
        }
        Matcher found = YEAR_LAST.matcher(text);
        if (found.lookingAt()) {
            return TimeSpelling.read(yearLast(found), text.substring(found.end()), zone, at, warnings);
        }
        throw fault("is not a date with a day, a month and a four-digit year", EXAMPLE);
    }

    /** The text with plain digits, dashes and single spaces, no quotes or brackets around it, and any time last. */
    private String tidied() {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("\\s+", " ")
                .replaceAll("^[ \"'“”‘’\\[]+|[ \"'“”‘’]+$|]]$", "");
        Matcher inside = TIME_INSIDE.matcher(text);
        if (inside.matches()) {
            return inside.replaceFirst("$1 $3 $2");
        }
        Matcher first = TIME_FIRST.matcher(text);
        return first.matches() ? first.replaceFirst("$2 $1") : text;
    }

    private LocalDate yearLast(Matcher found) {
        int first = Integer.parseInt(found.group(1));
        int second = Integer.parseInt(found.group(3));
        String year = found.group(4);
        if (year.length() < 4) {
            throw fault("is ambiguous: any of its numbers could be the year", EXAMPLE);
        }
        if (second > 12) {
            return day(year, first, second);
        }
        // Wherever dates are written with dots, the day comes first.
        if (first > 12 || first == second || found.group(2).startsWith(".")) {
            return day(year, second, first);
        }
        LocalDate dayFirst = day(year, second, first);
        LocalDate monthFirst = day(year, first, second);
        throw fault(
                "is ambiguous: it could be " + spoken(dayFirst) + " or " + spoken(monthFirst),
                "Write the year first: " + dayFirst + " or " + monthFirst + ".");
    }

    private int month(String name) {
        int month = Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : MonthNames.number(name);
        if (month < 0) {
            throw fault("is not a date: " + Source.quote(name) + " is not a month", EXAMPLE);
        }
        return month;
    }

    private LocalDate day(String year, int month, int day) {
        if (month < 1 || month > 12) {
            throw fault("is not a date: there is no month " + month, EXAMPLE);
        }
        YearMonth within = YearMonth.of(Integer.parseInt(year), month);
        if (!within.isValidDay(day)) {
            throw fault(
                    "is not a date: " + MonthNames.english(month) + " " + year + " has no day " + day,
                    "Give a day from 1 to " + within.lengthOfMonth() + ".");
        }
        return within.atDay(day);
    }

    private SiteException fault(String what, String hint) {
        return new SiteException(at, Source.quote(typed) + " " + what, hint);
    }

    private static String spoken(LocalDate day) {
        return day.getDayOfMonth() + " " + MonthNames.english(day.getMonthValue());
    }

    private static Pattern pattern(String form) {
        return Pattern.compile(form, Pattern.CASE_INSENSITIVE);
    }
}
