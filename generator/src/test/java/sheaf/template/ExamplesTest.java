package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.diagnostic.SiteException;

class ExamplesTest {
    @ParameterizedTest
    @MethodSource("sheaf.template.Example#all")
    void givesWhatIsExpected(Example example) {
        assertThat(example.host(text -> text).outcome(example.template())).isEqualTo(example.expected());
    }

    @Test
    void givesTheSameWithWindowsLineEnds() throws IOException {
        UnaryOperator<String> windows = text -> text.replace("\n", "\r\n");
        for (Example example : Example.all()) {
            String outcome = example.host(windows).outcome(windows.apply(example.template()));
            assertThat(outcome.replace("\r\n", "\n")).as(example.title()).isEqualTo(example.expected());
        }
    }

    @Test
    void givesOutputOrALocatedErrorWhenCutAtAnyLength() throws IOException {
        for (Example example : Example.all()) {
            MemoryHost host = example.host(text -> text);
            for (int length = 0; length < example.template().length(); length++) {
                String cut = example.template().substring(0, length);
                try {
                    host.render(cut);
                } catch (SiteException e) {
                    assertThat(e.diagnostic().position().column()).as(cut).isPositive();
                    assertThat(e.diagnostic().hint()).as(cut).isNotBlank();
                }
            }
        }
    }
}
