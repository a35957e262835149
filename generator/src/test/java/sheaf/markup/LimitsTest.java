package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.markup.source.PageLimits;

class LimitsTest {
    static Stream<Arguments> outsized() {
        return Stream.of(
                Arguments.of("a.post", "[quote][b]".repeat(50_000), "512 levels of nesting"),
                Arguments.of("a.post", "[i]".repeat(50_000), "512 levels of nesting"),
                Arguments.of("a.md", "<div>".repeat(50_000), "512 levels of nesting"),
                Arguments.of("a.md", "x".repeat(PageLimits.SOURCE_LENGTH + 1), "16,000,000 characters"),
                Arguments.of("a.md", "*a".repeat(PageLimits.MARKS + 1), "line ends and punctuation marks"),
                Arguments.of("a.md", "\"".repeat(PageLimits.MARKS + 1), "line ends and punctuation marks"),
                Arguments.of("a.post", "{..space}\n".repeat(PageLimits.CHUNKS + 1), "50,000 chunks"),
                Arguments.of("a.post", "{..linkslist}\n" + "a\n".repeat(PageLimits.LINKS + 1), "200,000 links"),
                Arguments.of("a.md", "[a] ".repeat(100) + "\n\n[a]: /" + "x".repeat(1_000_000), "characters of HTML"),
                Arguments.of(
                        "a.md", "|a".repeat(2_000) + "\n" + "|-".repeat(2_000) + "\n|a".repeat(600), "table cells"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("outsized")
    void namesTheLimitThatIsPassed(String path, String source, String limit) {
        assertThat(Shown.PARSER.parse(path, source).diagnostics())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.isError()).isTrue();
                    assertThat(fault.message()).contains(limit);
                    assertThat(fault.position().line()).isPositive();
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> ",
                "- ",
                "[[",
                "![",
                "*a _b ",
                "==a ",
                "^[",
                "[^a]: ",
                "<a ",
                "<script ",
                "`a``",
                "- a %%`%% `b`\n",
                "`a` <code>b</code> %%c%% ",
                "> [!note]\n>"
            })
    void deepMarkdownGivesAResult(String piece) {
        Document document = Shown.PARSER.parse("a.md", piece.repeat(5_000) + "x" + "]_*==".repeat(2_000));
        assertThat(document.diagnostics()).isEmpty();
        assertThat(Shown.chunks(document)).isNotEmpty();
    }
}
