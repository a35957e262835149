package sheaf.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.Sheaf;
import sheaf.testing.Programs;
import sheaf.testing.TestSite;

class RestructuredTextTest {
    private final TestSite site;

    RestructuredTextTest(@TempDir Path folder) {
        site = new TestSite(folder)
                .showing("<h1>${page.title}</h1><main>${page.html}</main><aside>${page.summary}</aside>");
    }

    @Test
    void aPageHasWhatAMarkdownPageHas() {
        site.content("other.md", "![[tides#Spring & neap]]").content("tides.rst", """
                .. _top:

                Tide tables
                ===========

                :date: 2024-02-03
                :tags: sea, moon

                See `Spring & neap`_, [[other]] and `this <other.md>`_ [#]_, not ``[[code]]``.

                .. more

                .. _springs:

                Spring & neap
                -------------

                .. code-block:: python

                   def tide(): pass

                .. warning:: Mind the *mud*.

                .. [#] A note.
                """);

        assertThat(messages()).isEmpty();
        Document page = site.html("/tides/");
        assertThat(page.select("h1").eachText()).containsExactly("Tide tables");
        assertThat(page.select("main h2#spring--neap #springs")).hasSize(1);
        assertThat(page.select("main > p a").eachAttr("href"))
                .containsExactly("#spring--neap", "/other/", "/other/", "#footnote-1");
        assertThat(page.select("main pre code.language-python span")).isNotEmpty();
        assertThat(page.select("main .callout[data-callout=warning] em").text()).isEqualTo("mud");
        assertThat(page.select("main .footnotes #footnote-1")).hasSize(1);
        assertThat(page.select("body > aside").text()).startsWith("See Spring").endsWith("[[code]].");
        assertThat(site.html("/other/").select("main .embed").text())
                .contains("def tide")
                .doesNotContain("See");
        assertThat(site.has("/tags/moon/")).isTrue();
        assertThat(site.has("/archive/2024/02/")).isTrue();
        assertThat(site.build().parsed()).isZero();
    }

    @Test
    void aChunkStandsInAPageOfAnotherFormat() {
        site.content("a.md", "# A\n\n{..rst}\nPart\n====\n\n100%% **so** <b>\n\n{..}\n_Markdown_");

        assertThat(messages()).isEmpty();
        assertThat(site.html("/a/").select("main > *").eachText()).containsExactly("Part", "100%% so <b>", "Markdown");
        assertThat(site.html("/a/").select("main h2#part, main strong, main em"))
                .hasSize(3);
    }

    @Test
    void messagesAndLinksAreLocatedInTheFile() {
        site.content("a.rst", "---\ntitle: A\n---\n\nOne\ntwo [[nowhere]]\n\n.. nonesuch::\n\nAn *open end\n");

        assertThat(messages())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("content/a.rst:6: there is no page"),
                        second -> assertThat(second).startsWith("content/a.rst:8: Unknown directive"),
                        third -> assertThat(third).startsWith("content/a.rst:10: Inline emphasis"));
    }

    @Test
    void noFileIsReadAndNoRawHtmlIsWritten() {
        Path secret = site.write("secret.txt", "zq").root().resolve("secret.txt");
        site.content("a.rst", """
                .. include:: %1$s

                .. csv-table::
                   :file: %1$s

                .. raw:: html

                   <i>zq</i>

                .. |today| date::
                """.formatted(secret));

        assertThat(messages())
                .filteredOn(message -> message.contains("![[name]]"))
                .hasSize(4);
        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @Test
    void aRoleBelongsToTheTextThatDefinesIt() {
        site.content("a.md", "{..rst}\n.. role:: red\n\n:red:`x`\n\n{..rst}\n:red:`y`");

        assertThat(messages()).singleElement().asString().startsWith("content/a.md:7: Unknown interpreted text role");
    }

    @Test
    void aFieldCanMakeAPagePrivate() {
        site.options(Sheaf::keepGoing).content("a.rst", "zq\n==\n\n:encrypt: unset\n\nzq");

        assertThat(messages())
                .singleElement()
                .asString()
                .startsWith("content/a.rst:4: ")
                .contains("SHEAF_KEY_UNSET");
        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @Test
    void aFieldOutOfPlaceDoesNotLeaveAPagePublic() {
        site.options(Sheaf::keepGoing).content("a.rst", "zq\n\n:encrypt: unset");

        assertThat(messages()).singleElement().asString().startsWith("content/a.rst:3: this field");
        assertThat(site.filesHolding("zq")).isEmpty();
    }

    /** Builds, or skips the test on a machine that has no Docutils and is not meant to run every test. */
    private List<String> messages() {
        List<String> messages = site.messages();
        if (messages.stream().anyMatch(message -> message.contains("python3-docutils"))) {
            throw Programs.lacking("Docutils is not installed: on Debian, install python3-docutils");
        }
        return messages;
    }
}
