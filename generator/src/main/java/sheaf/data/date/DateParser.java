package sheaf.data.date;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Reads a date in any common spelling. */
public final class DateParser {
    private static final String DAY = "0000-00-00";
    private static final String TIME = DAY + " 00:00:00";

    private DateParser() {}

    /**
     * The day and time as typed; midnight if no time is.
     *
     * @param zone gives the offset where none is typed
     * @param warnings hears of a time that cannot be read after a day that can
     * @throws SiteException if the day is not clear
     */
    public static OffsetDateTime read(String typed, ZoneId zone, Position at, Consumer<Diagnostic> warnings) {
        OffsetDateTime iso = iso(typed, zone);
        return iso != null ? iso : new DateSpelling(typed, zone, at).read(warnings);
    }

    /** Adds the zone's offset. Unlike {@code atZone}, it never moves a time that the zone's clocks skipped. */
    static OffsetDateTime inZone(LocalDateTime local, ZoneId zone) {
        return OffsetDateTime.of(local, zone.getRules().getOffset(local));
    }

    /** Whether {@link #read} would find a day in the text. */
    public static boolean isDate(String typed) {
        try {
            read(typed, ZoneOffset.UTC, Position.of(""), warning -> {});
            return true;
        } catch (SiteException notADate) {
            return false;
        }
    }

    /** The forms that programs write, read without regular expressions. Null leaves the text to the full reader. */
    private static @Nullable OffsetDateTime iso(String typed, ZoneId zone) {
        boolean dayOnly = typed.length() == DAY.length();
        if (!startsLike(typed, dayOnly ? DAY : TIME)) {
            return null;
        }
        try {
            LocalDate day = LocalDate.of(number(typed, 0, 4), number(typed, 5, 7), number(typed, 8, 10));
            if (dayOnly) {
                return inZone(day.atStartOfDay(), zone);
            }
            LocalDateTime local = day.atTime(number(typed, 11, 13), number(typed, 14, 16), number(typed, 17, 19));
            String offset = typed.substring(TIME.length()).trim();
            if (offset.isEmpty()) {
                return inZone(local, zone);
            }
            return offset.charAt(0) == '.' ? null : OffsetDateTime.of(local, ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static boolean startsLike(String typed, String shape) {
        if (typed.length() < shape.length()) {
            return false;
        }
        for (int i = 0; i < shape.length(); i++) {
            char c = typed.charAt(i);
            char wanted = shape.charAt(i);
            if (wanted == '0' ? c < '0' || c > '9' : c != wanted && !(wanted == ' ' && c == 'T')) {
                return false;
            }
        }
        return true;
    }

    private static int number(String typed, int from, int to) {
        return Integer.parseInt(typed, from, to, 10);
    }
}
