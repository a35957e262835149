package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.markup.parser.DocumentParser;

class DocumentParserTest {
    @ParameterizedTest
    @CsvSource({"a.md, true", "a.MarkDown, true", "a.b.POST, true", "md, false", "a.md.png, false", "a.txt, false"})
    void knowsPagesByTheirExtension(String name, boolean page) {
        assertThat(DocumentParser.isPage(name)).isEqualTo(page);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "markdown | *a* %%b%%{..c} | <p><em>a</em> {..c}</p>",
                "bbcode | [b]a | <p><strong>a</strong></p>",
                "postmarkup | [i]a | <p><em>a</em></p>",
                "html | <b>a | <b>a</b>",
                "text | <b>*a* | &lt;b&gt;*a*"
            })
    void rendersAFragmentOfEachType(String type, String text, String html) {
        assertThat(DocumentParser.fragmentTypes()).contains(type);
        assertThat(Shown.html(DocumentParser.fragment(text, type, Shown.OPTIONS))
                        .strip())
                .isEqualTo(html);
    }

    @Test
    void keepsEveryVariableAndTheTitleAsTyped() {
        Document document = Shown.PARSER.parse("a.post", "---\nTitle: 3.10\nrate: 3.10\nmood: low\n---\n{Mood=high}\n");
        assertThat(document.variables())
                .containsExactly(Map.entry("title", "3.10"), Map.entry("rate", 3.1), Map.entry("mood", "high"));
        assertThat(document.header().lines()).containsEntry("rate", 3).containsEntry("mood", 6);
    }
}
