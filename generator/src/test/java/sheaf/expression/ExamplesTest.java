package sheaf.expression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final String ARROW = "  =>  ";

    static List<String> examples() throws IOException {
        List<String> examples = new ArrayList<>();
        for (String name : List.of("syntax.txt", "operators.txt", "formats.txt", "modifiers.txt")) {
            try (InputStream in = ExamplesTest.class.getResourceAsStream(name)) {
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .forEach(examples::add);
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesItsResult(String example) {
        String expression = expressionOf(example);
        assertThat(expression + ARROW + new Host().show(expression)).isEqualTo(example);
    }

    @Test
    void anExampleCutAtAnyLengthGivesAValueOrALocatedError() throws IOException {
        for (String example : examples()) {
            String expression = expressionOf(example);
            for (int length = 0; length < expression.length(); length++) {
                AnyInputTest.assertValueOrLocatedError(expression.substring(0, length));
            }
        }
    }

    static String expressionOf(String example) {
        return example.substring(0, example.indexOf(ARROW));
    }
}
