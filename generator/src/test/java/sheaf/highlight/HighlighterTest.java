package sheaf.highlight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.text.Html;

class HighlighterTest {
    /** One name for each lexer. */
    private static final List<String> LANGUAGES =
            List.of(("actionscript asm 6502 bbcode bat c cpp csharp clojure console css less d dart "
                            + "diff pascal dockerfile dtd fortran go groovy handlebars hosts apache html ini java js json jsp kotlin "
                            + "latex lisp lua make md nsis perl php powershell proto python ruby rust sas scala sh sql tcl toml ts vb vhdl xml yaml")
                    .split(" "));

    static List<Arguments> examples() throws IOException {
        try (InputStream in = HighlighterTest.class.getResourceAsStream("examples.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("==== "))
                    .skip(1)
                    .map(example -> Arguments.of((Object[]) example.split("\n", 2)))
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void marksEachExample(String language, String marked) {
        String expected = Html.escape(marked)
                .replaceAll("‹(\\w+):", "<span class=\"$1\">")
                .replace("›", "</span>");
        assertThat(highlight(marked.replaceAll("‹\\w+:|›", ""), language)).isEqualTo(expected);
    }

    @Test
    void everyListedLanguageHasALexer() {
        assertThat(LANGUAGES).allMatch(language -> Languages.lexer(language) != null);
    }

    @Provide
    Arbitrary<String> code() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\r",
                        " ",
                        "\t",
                        "\"",
                        "'",
                        "`",
                        "\\",
                        "/*",
                        "*/",
                        "//",
                        "#",
                        "<!--",
                        "<?",
                        "<script>",
                        "<style>",
                        "<a ",
                        "=",
                        ">",
                        "{",
                        "}",
                        "(",
                        "[",
                        "]",
                        "${",
                        "$ ",
                        "$",
                        "\"\"\"",
                        "r#\"",
                        "<<EOF",
                        "if",
                        "a",
                        "1",
                        "é",
                        "🌊",
                        ": ",
                        "- ",
                        "|",
                        "&")
                .list()
                .ofMaxSize(16)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "7", tries = 100)
    void textIsIntactWhateverWasHighlightedBefore(@ForAll("code") String code, @ForAll("code") String other) {
        for (String language : LANGUAGES) {
            String html = highlight(code, language);
            String saved = new String(html.getBytes(UTF_8), UTF_8);
            assertThat(saved.replaceAll("<span class=\"\\w+\">|</span>", ""))
                    .as(language)
                    .isEqualTo(Html.escape(code));
            highlight(other, language);
            assertThat(highlight(code, language)).as(language).isEqualTo(html);
        }
    }

    @Property(seed = "8")
    void ourOwnLexersNeverNeedTheFallback(@ForAll("code") String code) {
        for (Lexer lexer :
                List.of(new ShellLexer(), new ConsoleLexer(), new YamlLexer(), new TomlLexer(), new DiffLexer())) {
            assertThatCode(() -> lexer.mark(code, new SpanWriter(code, new StringBuilder())))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void aLexerThatMisbehavesLeavesPlainCode() {
        var out = new StringBuilder("<code>");
        Highlighter.highlight(
                "a < b",
                (code, spans) -> {
                    spans.mark(0, 3, Style.KEYWORD);
                    spans.mark(1, 2, Style.STRING);
                },
                out);
        assertThat(out).hasToString("<code>a &lt; b");
    }

    @Test
    void aVeryLongLineStaysPlain() {
        String line = "1 + ".repeat(10_000);
        assertThat(highlight(line + "\n2", "js")).isEqualTo(line + "\n<span class=\"n\">2</span>");
    }

    private static String highlight(String code, String language) {
        var out = new StringBuilder();
        Highlighter.highlight(code, language, out);
        return out.toString();
    }
}
