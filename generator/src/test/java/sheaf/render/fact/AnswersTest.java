package sheaf.render.fact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sheaf.expression.host.Missing;
import sheaf.text.Json;

class AnswersTest {
    @Test
    void variablesThatATemplateCanTellApartHaveDifferentDigests() {
        var values = (List<?>) Json.read("""
                [null, true, false, 0, 1, 1.0, "1", "", 18446744073709551617, [], {}, [null], [[]], [1, 2], [2, 1],
                 [[1], 2], ["a", 1], {"a": 1}, {"a": 2}, {"b": 1}, {"a": 1, "b": 2}, {"b": 2, "a": 1}]
                """);

        assertThat(Stream.concat(values.stream(), Stream.of(Missing.VALUE)).map(Questions.VARIABLE::digest))
                .doesNotHaveDuplicates();
    }

    @Test
    void aValueOfAnUnknownTypeInAVariableThrows() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Questions.VARIABLE.digest(Map.of("on", List.of(LocalDate.EPOCH))))
                .withMessageContaining("java.time.LocalDate");
    }

    @Test
    void anEmptyAnswerDiffersFromNoAnswer() {
        assertThat(List.of(
                        Questions.FREE.digest(""),
                        Questions.FREE_NAMES.digest(List.of()),
                        Questions.CROWDED.digest(false),
                        Questions.TEMPLATE_LINE.digest(0)))
                .doesNotContain(Questions.FREE.digest(null));
    }
}
