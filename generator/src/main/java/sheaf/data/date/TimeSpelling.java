package sheaf.data.date;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Reads what follows the day in a date: a time, a zone, both or neither. */
final class TimeSpelling {
    private static final Pattern LEAD = Pattern.compile(
            "(?i)(?:[,_@ ]|- |-(?=\\d\\d?[-:.]?\\d\\d[-:.]?\\d\\d$)|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\\b|at |um |à |t(?=\\d))*+");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<hour>\\d\\d?)(?:(?<sign>[-:.h]?)(?<minute>\\d\\d)(?:\\k<sign>(?<second>\\d\\d)(?:[.,](?<fraction>\\d++))?)?)?"
                    + "(?: ?(?<half>[ap])\\.?m\\b\\.?| uhr)?(?![\\d:])");
    /** A name may follow an offset, as Go, Java and JavaScript print it; the offset is enough. */
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:gmt|utc)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?(?: [a-z]{3,5}| ?\\(.*\\)|\\[.*])?");

    private TimeSpelling() {}

    static OffsetDateTime read(LocalDate day, String typed, ZoneId zone, Position at, Consumer<Diagnostic> warnings) {
        String rest = LEAD.matcher(typed).replaceFirst("");
        Matcher found = TIME.matcher(rest);
        boolean timed = found.lookingAt();
        LocalTime time = timed ? time(found) : LocalTime.MIDNIGHT;
        String name = (timed ? rest.substring(found.end()) : rest).strip();
        ZoneId typedZone = name.isEmpty() ? zone : zone(name);
        if (time != null && typedZone != null) {
            return DateParser.inZone(day.atTime(time), typedZone);
        }
        if (time != null && timed && name.matches("[A-Z]{3,5}")) {
            warnings.accept(Diagnostic.warning(
                    at,
                    "the time zone " + Source.quote(name)
                            + " is unknown or has several meanings, so the site's is used",
                    "Write an offset in its place, such as +01:00."));
            return DateParser.inZone(day.atTime(time), zone);
        }
        warnings.accept(Diagnostic.warning(
                at,
                "the time " + Source.quote(rest) + " cannot be read, so only the day " + day + " is used",
                "Write the time as in " + day + " 09:15 or " + day + " 09:15:00 +01:00."));
        return DateParser.inZone(day.atStartOfDay(), zone);
    }

    private static @Nullable LocalTime time(Matcher found) {
        int hour = number(found.group("hour"));
        int minute = number(found.group("minute"));
        int second = number(found.group("second"));
        String half = found.group("half");
        if (hour > 23 || minute > 59 || second > 60 || (half == null && found.group("minute") == null)) {
            return null;
        }
        if (half != null) {
            boolean afternoon = half.equalsIgnoreCase("p");
            if (hour > 12 && !afternoon) {
                return null;
            }
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(found.group("fraction"), "");
        // Java has no leap seconds.
        return LocalTime.of(hour, minute, Math.min(second, 59), number((fraction + "000000000").substring(0, 9)));
    }

    private static @Nullable ZoneId zone(String name) {
        try {
            Matcher offset = OFFSET.matcher(name);
            if (offset.matches()) {
                int sign = offset.group(1).equals("-") ? -1 : 1;
                return ZoneOffset.ofHoursMinutes(sign * number(offset.group(2)), sign * number(offset.group(3)));
            }
            return name.contains("/") ? ZoneId.of(name.replaceAll("^Z?\\[|]$", "")) : abbreviated(name);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The names of RFC 5322, and others that have one meaning. */
    private static @Nullable ZoneId abbreviated(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "Z", "UT", "UTC", "GMT", "WET" -> ZoneOffset.UTC;
            case "CET", "WEST" -> ZoneOffset.ofHours(1);
            case "CEST", "EET" -> ZoneOffset.ofHours(2);
            case "EEST", "MSK" -> ZoneOffset.ofHours(3);
            case "JST", "KST" -> ZoneOffset.ofHours(9);
            case "AEST" -> ZoneOffset.ofHours(10);
            case "AEDT" -> ZoneOffset.ofHours(11);
            case "NZST" -> ZoneOffset.ofHours(12);
            case "NZDT" -> ZoneOffset.ofHours(13);
            case "EDT" -> ZoneOffset.ofHours(-4);
            case "EST", "CDT" -> ZoneOffset.ofHours(-5);
            case "CST", "MDT" -> ZoneOffset.ofHours(-6);
            case "MST", "PDT" -> ZoneOffset.ofHours(-7);
            case "PST" -> ZoneOffset.ofHours(-8);
            default -> null;
        };
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
