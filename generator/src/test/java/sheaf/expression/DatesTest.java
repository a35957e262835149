package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.expression.format.DateFormat;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            bool:.now               ; []
            .now.year               ; [Years]
            .now::'yyyy'            ; [Years]
            .now::"'since' y"       ; [Years]
            .now.month_name         ; [Months]
            .now::'long'            ; [Days]
            date:.now               ; [Days]
            .now.hour               ; [Hours]
            .now::'d MMM HH:mm'     ; [Minutes]
            .now.epoch              ; [Seconds]
            .now - 1d               ; [Seconds]
            """)
    void theClockIsReadNoMoreFinelyThanIsShown(String text, String units) {
        var host = new Host();
        host.evaluate(text);
        assertThat(host.clockReads).hasToString(units);
    }

    @Test
    void oneExpressionServesEachLanguage() {
        Expression expression = Expression.parse(".now::'full' + ' / ' + .now.month_name", Host.START);
        assertThat(expression.text(new Host(Locale.GERMAN, ZoneOffset.UTC))).isEqualTo("Samstag, 9. März 2024 / März");
        assertThat(expression.text(new Host(Locale.FRENCH, ZoneOffset.UTC))).isEqualTo("samedi 9 mars 2024 / mars");
    }

    @Test
    void plainEnglishAgreesWithTheLocaleData() {
        for (FormatStyle style : FormatStyle.values()) {
            DateFormat format = DateFormat.of(style.name().toLowerCase(Locale.ROOT), Locale.ENGLISH);
            DateTimeFormatter expected =
                    DateTimeFormatter.ofLocalizedDate(style).withLocale(Locale.ENGLISH);
            for (int month = 1; month <= 12; month++) {
                LocalDate day = LocalDate.of(2023, month, 1);
                assertThat(format.format(day, new Host())).isEqualTo(expected.format(day));
            }
        }
    }

    @Test
    void aDateWithNoOffsetIsInTheSitesZone() {
        var oslo = new Host(Locale.ENGLISH, ZoneId.of("Europe/Oslo"));
        assertThat(oslo.evaluate("(datetime:'2024-07-01T12:00').isoformat")).isEqualTo("2024-07-01T12:00:00+02:00");
        assertThat(oslo.evaluate("datetime:'2024-07-01T12:00' == datetime:'2024-07-01T10:00Z'"))
                .isEqualTo(true);
        assertThat(oslo.evaluate("(date:'2024-04-01' - date:'2024-03-01').days"))
                .isEqualTo(31L);
        assertThat(oslo.evaluate(".now::'H z'")).isEqualTo("15 CET");
    }
}
