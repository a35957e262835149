package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;

/** The settings that change how Markdown's running text is written. */
class TextOptionsTest {
    @Test
    void textStaysAsTypedByDefault() {
        assertThat(html("It's -- so...\nNext", false, false)).isEqualTo("<p>It&#39;s -- so...\nNext</p>");
    }

    @Test
    void eachLineBreakBreaksTheLineOnce() {
        assertThat(html("One\ntwo  \nthree<br>\nfour", true, false))
                .isEqualTo("<p>One<br>\ntwo<br>\nthree<br>\nfour</p>");
    }

    @Test
    void quotesCurlAcrossMarkupAndAfreshInEachBlock() {
        assertThat(html("\"*So*\" -- `a`'s---'90s...\n\n'Two' :tada: \"x\"", false, true))
                .isEqualTo("<p>“<em>So</em>” – <code>a</code>’s—’90s…</p>\n<p>‘Two’ 🎉 “x”</p>");
    }

    @Test
    void typographyLeavesCodeAddressesAndEscapesAlone() {
        assertThat(html("`--a` <kbd>--b</kbd> \\--c 5\\\" https://example.org/a--b", false, true))
                .isEqualTo("<p><code>--a</code> <kbd>--b</kbd> --c 5&quot; "
                        + "<a href=\"https://example.org/a--b\">https://example.org/a--b</a></p>");
    }

    @Test
    void typographyChangesNoHeadingId() {
        assertThat(html("## Ebb--flow", false, true)).isEqualTo("<h2 id=\"ebb--flow\">Ebb–flow</h2>");
    }

    private static String html(String markdown, boolean breaks, boolean typography) {
        var options =
                new MarkupOptions(MarkupOptions.Formulas.OFF, breaks, typography, new TreeSet<>(), new TreeSet<>());
        return Shown.html(DocumentParser.fragment(markdown, "markdown", options))
                .strip();
    }
}
