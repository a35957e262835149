package sheaf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @Test
    void keepsOrderAndTheKindsOfNumber() {
        String text = "{\"b\":[1,1.0,99999999999999999999,null,true],\"a\":{\"é\":\"\\\"\\n\"}}";
        assertThat(Json.write(Json.read(text))).isEqualTo(text);
        assertThat(Json.read("1")).isEqualTo(1L);
    }

    @Test
    void writesOtherValuesAsText() {
        assertThat(Json.write(List.of(LocalDate.of(2024, 2, 3)))).isEqualTo("[\"2024-02-03\"]");
    }

    @Test
    void readsBackAKeyOfAnyLength() {
        Map<String, Object> value = Map.of("k".repeat(100_000), "v");
        assertThat(Json.read(Json.write(value))).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,]", "1 // why"})
    void onlyTypedTextMayBeLoose(String text) {
        assertThat(Json.readTyped(text)).isNotNull();
        assertThatThrownBy(() -> Json.read(text)).isInstanceOf(Json.Malformed.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''         | 1 | ends before
        [1,        | 4 | ends before
        1 2        | 3 | more text
        {a: 1}     | 2 | a key in double quotes
        [1}        | 3 | does not match
        [NaN]      | 5 | not a JSON value
        "\\q"      | 3 | backslash
        """)
    void namesTheFaultInItsOwnWords(String text, int column, String cause) {
        assertThatThrownBy(() -> Json.read(text)).isInstanceOfSatisfying(Json.Malformed.class, fault -> {
            assertThat(fault.getMessage()).contains(cause);
            assertThat(fault.column()).isEqualTo(column);
            assertThat(fault.hint()).isNotBlank();
        });
    }
}
