package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.expression.format.Prose;

class ProseTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            low tide now ; 12 ; low tide now
            low tide now ; 8  ; low tide […]
            low tide now ; 7  ; low […]
            😀😀😀😀     ; 2  ; 😀😀 […]
            low          ; 0  ; […]
            """)
    void aSummaryEndsAtAWord(String text, int characters, String summary) {
        assertThat(Prose.summarize(text, characters)).isEqualTo(summary);
    }
}
