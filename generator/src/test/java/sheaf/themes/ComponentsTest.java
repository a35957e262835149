package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

/** The default theme's components, before any script runs. */
class ComponentsTest {
    private static final String WATCH = "https://www.youtube.com/watch?v=abcde-12_45";

    private TestSite site;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void onlyAPageWithAComponentLoadsItsFiles() {
        site.content("plain.md", "Text.").content("badge.md", ":badge[New]").built();

        assertThat(site.read("/plain/")).doesNotContain("components.css", "tabs.js", "youtube.js");
        assertThat(site.read("/badge/")).contains("components.css").doesNotContain("tabs.js", "youtube.js");
    }

    @ParameterizedTest
    @CsvSource({":youtube[abcde-12_45]", "[youtube]abcde-12_45[/youtube]", "'::: youtube\nabcde-12_45\n:::'"})
    void aVideosIdIsNoPartOfTheDescription(String video) {
        site.content(video.startsWith("[") ? "a.post" : "a.md", video + "\n\nPrune in winter.")
                .built();

        assertThat(site.html("/a/").select("meta[name=description]").attr("content"))
                .isEqualTo("Prune in winter.");
        assertThat(site.html("/a/").select("sheaf-youtube a").attr("href")).isEqualTo(WATCH);
    }

    @ParameterizedTest
    @CsvSource({"page.html, /a/", "404.html, /404.html", "search.html, /search/"})
    void anyTemplateMayMakeMarkupWithOrWithoutComponents(String template, String url) {
        site.content("a.md", "Text.")
                .write(
                        "templates/" + template,
                        "{% markup '[b]Plain[/b]' as 'bbcode' %}{% markup ':badge[New]' as 'markdown' %}")
                .built();

        assertThat(site.html(url).text()).contains("Plain");
        assertThat(site.html(url).select(".badge").text()).isEqualTo("New");
    }

    @Test
    void aFeedShowsAllTheTextAndLoadsNothing() {
        site.content("a.md", page("""
                        === "Apples"
                            Crisp.
                        === "Pears"
                            Soft.

                        ::: details
                        Folded.
                        :::

                        :youtube[abcde-12_45]
                        """, "date: 2024-01-01")).built();
        Document post = Jsoup.parse(Jsoup.parse(site.read("/feed.xml"), Parser.xmlParser())
                .select("content")
                .text());

        assertThat(post.text()).isEqualTo("Apples Crisp. Pears Soft. Details Folded. Play on YouTube");
        assertThat(post.select("link, script, sheaf-tabs, sheaf-youtube, details:not([open])"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md   | {..youtube} abcde-12_45                                        | ''
            a.post | {..youtube} abcde-12_45                                        | ''
            a.post | [youtube]https://youtu.be/abcde-12_45?t=90[/youtube]           | &t=90
            a.md   | ::: youtube abcde-12_45;:::                                    | ''
            a.md   | ::: youtube Frost {video=abcde-12_45 start=7};:::              | &t=7
            a.md   | :youtube[https://m.youtube.com/watch?v=abcde-12_45&t=1h2m3s]   | &t=3723
            a.md   | :youtube[https://www.youtube.com/shorts/abcde-12_45]           | ''
            a.md   | :youtube[https://youtu.be/abcde-12_45?si=a,b~{c}%&t=5s#x]      | &t=5
            """)
    void aVideoIsALinkHoweverItIsNamed(String file, String lines, String time) {
        Document page = site.content(file, lines.replace(';', '\n')).built().html("/a/");

        assertThat(page.select(".youtube a").eachAttr("href")).containsExactly(WATCH + time);
        assertThat(page.select("iframe, [src*=//], link[href*=youtube]")).isEmpty();
        assertThat(site.messages()).isEmpty();
    }

    @Test
    void aSitesOwnTemplateIsNotCheckedByTheThemesTag() {
        site.write("templates/markupchunks/youtube.html", "<x-film>${chunk.text} ${chunk.vars.size}</x-film>")
                .content("a.post", "{..youtube}\n{..size=big}\nany")
                .built();

        assertThat(site.html("/a/").select("x-film").text()).isEqualTo("any big");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ::: tab;:::                                | needs the variable "title"
            ::: card {href=a.md};:::                   | a card with a link needs a title
            ::: cards {columns=9};:::                  | 9
            ::: columns {cont=2};:::                   | has no variable "cont"
            ::: steps {start=2};:::                    | has no variable "start"
            ::: details {open=perhaps};:::             | perhaps
            ::: figure {src=https://example.org/a};::: | has no description
            ::: figure {width=0};:::                   | cannot be 0 pixels wide
            :badge[New]{tone=pink}                     | pink
            :button[Go]                                | needs the variable "href"
            {..button};{..href=a.md};Go                | cannot have "href"
            :youtube[https://example.org/abcde-12_45]  | names no video
            """)
    void aWrongArgumentIsAnErrorAtItsPlace(String lines, String message) {
        var report = site.content("a.md", lines.replace(';', '\n')).build();

        assertThat(report.errors()).singleElement().asString().contains("content/a.md", message);
    }

    @Test
    void argumentsStayTextAndUnsafeUrlsAreNotLinked() {
        Document page = site.content("a.md", """
                        ::: card <i>One</i> `<b>` {href="javascript:go()" src="data:text/html,x" class='a"b' #top}
                        :button[Go]{href="javascript:go()"}
                        :::
                        """).built().html("/a/");

        assertThat(page.select("#top.card .card-title").text()).isEqualTo("<i>One</i> <b>");
        assertThat(page.select(".card-title code").text()).isEqualTo("<b>");
        assertThat(page.select("#top").attr("class")).isEqualTo("card a\"b");
        assertThat(page.select(".card a[href], .card img, .card i, .card b")).isEmpty();
        assertThat(site.messages()).isNotEmpty().allMatch(message -> message.contains("is not linked"));
    }
}
