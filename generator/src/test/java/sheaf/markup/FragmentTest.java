package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.parser.DocumentParser;

class FragmentTest {
    @Test
    void textIsWhatAReaderSees() {
        Fragment fragment = DocumentParser.fragment("""
                ## Salt &amp; [[Pepper|spice]]

                One
                two[^1] ![[Oak]] <b>th</b>ree<br>four <script>hidden()</script>

                    a  b
                      c

                [^1]: Note
                """, "markdown", Shown.OPTIONS);
        assertThat(fragment.text()).isEqualTo("Salt & spice\nOne two\nthree\nfour\na  b\n  c\nNote");
    }

    @Test
    void finishedHtmlGivesTheSameText() {
        Fragment fragment = DocumentParser.fragment("# A\n\n[B](b.md)[^1] < c\n\n[^1]: D", "markdown", Shown.OPTIONS);
        assertThat(textOf(Shown.html(fragment))).isEqualTo(fragment.text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "&eacute;&#233;&#xE9;&#x1F30A;&#39; | ééé🌊'",
                "&unknown; &#x; &#1114112; AT&T a < b | &unknown; &#x; \uFFFD AT&T a < b",
                "<a title='>'>a</a><!-- <b> --><STYLE>p {}</Style >b<i | ab<i"
            })
    void readsAnyHtml(String html, String text) {
        assertThat(textOf(html)).isEqualTo(text);
    }

    @Test
    void aRangeThatLeavesAnElementIsWellFormed() {
        Fragment fragment =
                DocumentParser.fragment("> ## A\n> [b](b)\n\nc\n\n<div>\n\n## D\n\n</div>", "markdown", Shown.OPTIONS);
        List<Anchor> headings = fragment.anchors();
        String html =
                Shown.html(fragment, headings.get(0).start(), headings.get(1).start());
        assertThat(html.replace("\n", ""))
                .isEqualTo("<h2 id=\"a\">A</h2><p><a href=\"→b\">b</a></p><p>c</p><div></div>");
    }

    private static String textOf(String html) {
        return DocumentParser.fragment(html, "html", Shown.OPTIONS).text();
    }
}
