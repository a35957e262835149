package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** What is left open in a chunk's HTML, and filled in when a page is rendered. */
class GapsTest {
    private static final String CALLOUT = "> [!tip] See [[b]]\n> ## Inner\n> Text.\n\n^box\n";

    private final TestSite site;

    GapsTest(@TempDir Path folder) {
        site = new TestSite(folder).showing("${page.html}").content("b.md", "B");
    }

    @Test
    void aCalloutIsATemplateThatASiteCanReplace() {
        site.content("a.md", CALLOUT).built();
        assertThat(site.read("/a/"))
                .startsWith(
                        "<div id=\"^box\" class=\"callout\" data-callout=\"tip\"><p class=\"callout-title\">See <a href=\"/b/\">b</a></p>");
        site.write("templates/parts/callout.html", "[${chunk.type}|${chunk.title}|${chunk.html}]")
                .assertEqualsCleanBuild();
        assertThat(site.read("/a/").replace("\n", ""))
                .isEqualTo("[tip|See <a href=\"/b/\">b</a>|<h2 id=\"inner\">Inner</h2><p>Text.</p>]");
    }

    @Test
    void aComponentOrAPartOfOneCanBeEmbedded() {
        site.content("a.md", CALLOUT)
                .content("whole.md", "![[a#^box]]")
                .content("part.md", "![[a#Inner]]")
                .built();
        assertThat(site.html("/whole/").select(".callout:not([id])").text()).isEqualTo("See b Inner Text.");
        assertThat(site.html("/part/").select(".embed > h2 + p").text()).isEqualTo("Text.");
    }

    @Test
    void componentsNestAsDeeplyAsQuotes() {
        String nested = IntStream.rangeClosed(1, 90)
                .mapToObj(depth -> ">".repeat(depth) + " [!note]\n")
                .collect(Collectors.joining());
        assertThat(site.content("a.md", nested).built().html("/a/").select(".callout"))
                .hasSize(90);
    }

    @Test
    void aTemplateThatReadsTheSourceOfProseFollowsIt() {
        site.write("templates/markupchunks/markdown.html", "${chunk.text}")
                .content("a.md", "One %% no %% *two*")
                .built();
        assertThat(site.read("/a/")).isEqualTo("One *two*");
        site.content("a.md", "One _two_").assertEqualsCleanBuild();
        assertThat(site.read("/a/")).isEqualTo("One _two_");
        site.write("templates/markupchunks/markdown.html", "${chunk.text}!").assertEqualsCleanBuild();
        assertThat(site.read("/a/")).isEqualTo("One _two_!");
    }
}
