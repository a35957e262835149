package sheaf.data.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.data.Faults;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

class DateParserTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final Position AT = new Position("a.md", 2, 1);

    private final List<Diagnostic> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-03",
                "2024-2-3",
                "2024/02/03",
                "2024.02.03",
                "20240203",
                "2024年2月3日",
                "２０２４－０２－０３",
                "2024–02–03",
                "3 February 2024",
                "February 3rd, 2024",
                "feb. 3, 2024",
                "03-Feb-2024",
                "Saturday, the 3rd of February, 2024",
                "2024-Feb-03",
                "2024-02-03 Sat",
                "03.02.2024",
                "3. Februar 2024",
                "3 de febrero de 2024",
                "3 февраля 2024 г.",
                " “2024-02-03” ",
                "[[2024-02-03]]"
            })
    void readsTheDay(String typed) {
        assertThat(read(typed)).isEqualTo("2024-02-03T00:00+01:00");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-02-03T23:15:00Z                          | 2024-02-03T23:15Z
        2024-02-03 23:15:00 -0800                     | 2024-02-03T23:15-08:00
        2024-02-03T09:15:00.5+05:30                   | 2024-02-03T09:15:00.500+05:30
        2024-07-03 9:15                               | 2024-07-03T09:15+02:00
        2024-03-31 02:30:00                           | 2024-03-31T02:30+01:00
        20240203T091500Z                              | 2024-02-03T09:15Z
        202402030915                                  | 2024-02-03T09:15+01:00
        1706948100                                    | 2024-02-03T09:15+01:00
        1706948100000                                 | 2024-02-03T09:15+01:00
        Sat, 03 Feb 2024 09:15:00 GMT                 | 2024-02-03T09:15Z
        Sat Feb  3 09:15:00 PST 2024                  | 2024-02-03T09:15-08:00
        Sat Feb 03 2024 09:15:00 GMT+0200 (East Time) | 2024-02-03T09:15+02:00
        February 3, 2024 at 9pm                       | 2024-02-03T21:00+01:00
        12:05 am, 3 Feb 2024                          | 2024-02-03T00:05+01:00
        2024-02-03 09:15 Asia/Tokyo                   | 2024-02-03T09:15+09:00
        13/02/2024                                    | 2024-02-13T00:00+01:00
        2/13/2024 12:00 PM                            | 2024-02-13T12:00+01:00
        02/02/2024                                    | 2024-02-02T00:00+01:00
        """)
    void keepsTheTimeAndOffsetAsTyped(String typed, String expected) {
        assertThat(read(typed)).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-03 25:15:00, 00:00",
        "2024-02-03 18:30:22 2024 -0800, 00:00",
        "2024-02-03T09:15:00+99:00, 00:00",
        "2024-02-03 teatime, 00:00",
        "2024-02-03 09:15 IST, 09:15"
    })
    void keepsAClearDayAndWarnsOfTheRest(String typed, String time) {
        assertThat(read(typed)).isEqualTo("2024-02-03T" + time + "+01:00");
        assertThat(warnings).singleElement().extracting(Diagnostic::position).isEqualTo(AT);
    }

    @ParameterizedTest
    @CsvSource({
        "03/02/2024, could be 3 February or 2 March",
        "03-02-24, could be the year",
        "2023-02-29, February 2023 has no day 29",
        "2024-13-02, no month 13",
        "3 Febuary 2024, is not a month",
        "February 2024, is not a date",
        "2024-02-031, is not a date",
        "'', is not a date"
    })
    void refusesADayThatIsNotClear(String typed, String cause) {
        assertThat(Faults.outcome(() -> read(typed))).startsWith("2:1 ").contains(cause);
    }

    @Provide
    Arbitrary<String> nearlyDates() {
        return Arbitraries.of(
                        "2024-02-03",
                        "2024",
                        "0",
                        "03",
                        "31",
                        "99",
                        "-",
                        "/",
                        ".",
                        ":",
                        " ",
                        "T",
                        "Z",
                        "+",
                        "09:15:00",
                        "Feb",
                        "pm",
                        "٣",
                        "a/b")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "6", tries = 2000)
    void theQuickReadingAgreesWithTheFullOneOnAnyText(@ForAll("nearlyDates") String typed) {
        assertThat(Faults.outcome(() -> read(typed)))
                .isEqualTo(Faults.outcome(() -> new DateSpelling(typed, OSLO, AT).read(warnings::add)));
    }

    private String read(String typed) {
        return DateParser.read(typed, OSLO, AT, warnings::add).toString();
    }
}
