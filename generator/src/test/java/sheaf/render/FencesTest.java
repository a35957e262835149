package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.testing.TestSite;

class FencesTest {
    private final TestSite site;

    FencesTest(@TempDir Path folder) {
        site = new TestSite(folder).showing("${page.html}");
    }

    @Test
    void theCaptionAndTheNumbersAreNoPartOfTheCode() {
        String code = "/* one\n\n two */ a < b\nc\n";
        Document page = show("c title=\"<a> b.c\" linenums=9 {2-3}", code);
        assertThat(page.select("figure.listing > figcaption").text()).isEqualTo("<a> b.c");
        assertThat(page.expectFirst("figure > pre").wholeText()).isEqualTo(code);
        assertThat(page.select("code > .line").eachAttr("data-line")).containsExactly("9", "10", "11", "12");
        assertThat(page.select(".marked").eachAttr("data-line")).containsExactly("10", "11");
        assertThat(page.select(".line > .c").eachText()).containsExactly("/* one", "two */");
        assertThat(site.messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "js hl_lines=\"1 3-4\"",
                "js {1,3-4}",
                "js{1, 3-}",
                "js,hl_lines=1 3-4,ignore",
                "js hl_lines=1,3-4 linenums",
                "js {hl_lines=[1,\"3-4\"]}",
                "{ .js hl_lines='1 3 4' }",
                "hl_lines=\"1 3-4\""
            })
    void linesAreMarkedInEachSpelling(String info) {
        assertThat(show(info, "a\nb\nc\nd\n").select(".marked").eachText()).containsExactly("a", "c", "d");
        assertThat(site.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            js hl_lines="two" | "two" is not a list of lines
            js {3-1}          | "3-1" is not a list of lines
            js {7}            | line 7 cannot be marked
            js linenums=x     | "x" is not the number of a line
            js titel="a"      | a fence has no argument "titel"
            js title="a       | a quote after this fence is never closed
            """)
    void aWrongArgumentIsReportedAndTheCodeIsKept(String info, String message) {
        assertThat(show(info, "a\n").select("pre").text()).isEqualTo("a");
        assertThat(site.messages()).singleElement().asString().contains("content/a.md:3", message);
    }

    @Test
    void wordsForOtherToolsChangeNothing() {
        assertThat(show("text,ignore file=a.txt", "a\n")
                        .select("pre > code.language-text")
                        .html())
                .isEqualTo("a");
        assertThat(site.messages()).isEmpty();
    }

    @Test
    void aTemplateTakesTheFencesOfItsLanguage() {
        show("Score key=G", "C <D>\n");
        site.write("templates/fences/score.html", "[${chunk.vars.key}|${chunk.text}|${chunk.html}]")
                .assertEqualsCleanBuild();
        assertThat(site.read("/a/"))
                .contains("[G|C &lt;D&gt;|<pre><code class=\"language-Score\">C &lt;D&gt;\n</code></pre>]");
    }

    private Document show(String info, String code) {
        site.content("a.md", "Text.\n\n```" + info + "\n" + code + "```\n").build();
        return site.html("/a/");
    }
}
