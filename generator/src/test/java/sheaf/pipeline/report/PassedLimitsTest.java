package sheaf.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.testing.TestSite;

/** An error keeps its kind on its way out of a template, even where it is given another position or more words. */
class PassedLimitsTest {
    static Stream<String> templates() {
        return Stream.of(
                "{% include \"page.html\" %}",
                "${ " + "(".repeat(600) + "1" + ")".repeat(600) + " }",
                "${ sub:('$' + '{" + "(".repeat(300) + "1" + ")".repeat(300) + "}') }",
                "{% data %}" + "[".repeat(600) + "]".repeat(600) + "{% enddata %}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("templates")
    void renderingStopsOnceEnoughPagesHavePassedALimit(String template, @TempDir Path folder) {
        var site = new TestSite(folder).write("templates/page.html", template);
        for (int page = 0; page < 9; page++) {
            site.content(page + ".md", "Text.");
        }

        assertThat(site.build().errors()).singleElement().satisfies(error -> {
            assertThat(error.text()).contains("the limit of");
            assertThat(error.hint()).contains("Rendering stopped");
        });
    }
}
