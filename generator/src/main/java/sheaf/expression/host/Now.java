package sheaf.expression.host;

import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code .now}. It asks its host for no more precision than an expression needs, so a page that shows the
 * year depends on the year alone.
 */
public final class Now {
    private final Function<ChronoUnit, OffsetDateTime> clock;

    /**
     * Wraps a host's clock.
     *
     * @param clock gives the present in the site's zone, {@linkplain #truncate truncated} to years, months, days,
     *     hours, minutes or seconds
     */
    public Now(Function<ChronoUnit, OffsetDateTime> clock) {
        this.clock = clock;
    }

    public OffsetDateTime truncatedTo(ChronoUnit unit) {
        return clock.apply(unit);
    }

    /** The start of the year, month, day, hour, minute or second that holds a moment. */
    public static OffsetDateTime truncate(ZonedDateTime moment, ChronoUnit unit) {
        ZonedDateTime start =
                switch (unit) {
                    case YEARS -> moment.withDayOfYear(1).truncatedTo(ChronoUnit.DAYS);
                    case MONTHS -> moment.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
                    default -> moment.truncatedTo(unit);
                };
        return start.toOffsetDateTime();
    }

    /** The present to the second if the value is the clock, and otherwise the value. */
    public static @Nullable Object resolve(@Nullable Object value) {
        return value instanceof Now now ? now.truncatedTo(ChronoUnit.SECONDS) : value;
    }
}
