package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTML and feeds of the default theme, before any script runs. */
class ThemeOutputTest {
    private static final String DATED = "---\ndate: 2024-02-03\n";

    @TempDir
    Path folder;

    @Test
    void everyPageShowsEverySectionOnce() throws IOException {
        var sections = List.of("head", "css", "js-head", "mainlinks", "intro", "column2", "footer", "js-foot");
        var shared = new StringBuilder();
        sections.forEach(name -> shared.append("{." + name + "}\n{..html}\n<meta name=\"in-" + name + "\">\n"));
        var site = SampleSite.showcase(folder)
                .write("content/_site.post", shared.toString())
                .build();

        assertThat(site.urls()).contains("/page/2/", "/404.html", "/search/", "/wanted/", "/tags/apples/");
        for (String url : site.urls()) {
            Document page = site.page(url);
            assertThat(page.select("meta[name^=in-]").eachAttr("name"))
                    .as(url)
                    .hasSameSizeAs(sections)
                    .doesNotHaveDuplicates();
            assertThat(page.select("[id]").eachAttr("id")).as(url).doesNotHaveDuplicates();
            assertThat(page.select(".heading h1").eachText()).as(url).hasSize(1);
        }
    }

    @Test
    void aPostNamesItselfToOtherPrograms() throws IOException {
        Document page = SampleSite.showcase(folder).build().page("/journal/winter-pruning/");

        assertThat(page.title()).isEqualTo("Winter pruning, in the right order · The Orchard Book");
        assertThat(page.select("link[rel=canonical]").attr("href"))
                .isEqualTo("https://example.org/orchard/journal/winter-pruning/");
        assertThat(page.select("meta[property=og:title]").attr("content"))
                .isEqualTo("Winter pruning, in the right order");
        assertThat(page.select("link[rel=alternate]").eachAttr("href")).contains("/orchard/feed.xml");
    }

    @Test
    void anEmptySiteSaysSoAndLinksToNothingAbsent() throws IOException {
        Document home = new SampleSite(folder).configure("").build().page("/");

        assertThat(home.select("main").text()).isEqualTo("Sample Nothing has been published here yet.");
        assertThat(home.select(".mainlinks a, .feed")).isEmpty();
    }

    @Test
    void aModuleInTheSidebarReplacesTheUsualOne() throws IOException {
        var site = SampleSite.showcase(folder).build();

        assertThat(site.page("/handbook/grafting/").select(".toc, main .backlinks"))
                .hasSize(2);
        assertThat(site.page("/handbook/soil/clay/").select(".toc, main .backlinks"))
                .isEmpty();
        assertThat(site.page("/handbook/soil/clay/").select(".column2 h2").eachText())
                .containsExactly("Contents", "Linked from");
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "0, 0", "99, 4", "many, 4"})
    void countLimitsAModule(String count, int shown) throws IOException {
        var site = SampleSite.showcase(folder)
                .write("content/a.post", "{..module=recentposts}\n{..count=" + count + "}\n");

        assertThat(site.build().page("/a/").select("article a")).hasSize(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            teal                    | true
            '#9A3324'               | true
            oklch(50% 0.1 20 / .9)  | true
            red}body{display:none   | false
            url(//example.org/a)    | false
            </style><b>             | false
            """)
    void onlyAColourBecomesTheAccent(String accent, boolean used) throws IOException {
        var site = new SampleSite(folder)
                .configure("[settings]\naccent = " + accent)
                .build();

        assertThat(site.page("/").select("style").html()).isEqualTo(used ? ":root{--accent:" + accent + "}" : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"author: A & B", "authors: [A & B]", "author: {name: A & B}"})
    void anAuthorMayBeWrittenInSeveralWays(String variable) throws IOException {
        var site = new SampleSite(folder)
                .write("content/a.md", DATED + variable + "\n---\nText.")
                .build();
        Document feed = Jsoup.parse(Files.readString(site.output().resolve("feed.xml")), Parser.xmlParser());

        assertThat(site.page("/a/").select(".byline span").text()).isEqualTo("A & B");
        assertThat(feed.select("entry author").text()).isEqualTo("A & B");
        assertThat(feed.select("content").text()).isEqualTo("<p>Text.</p>");
    }

    @ParameterizedTest
    @CsvSource({"de, Seite nicht gefunden", "fr, Page introuvable", "es, Página no encontrada"})
    void aCatalogTranslatesAllOfTheThemesWords(String language, String notFound) throws IOException {
        Path theme = Path.of("../themes/default");
        String catalog = Files.readString(theme.resolve("translations/" + language + ".po"));
        Pattern words = Pattern.compile("\\{% trans[^%]*%}(.*?)\\{%");
        try (var files = Files.walk(theme.resolve("templates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                words.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> assertThat(catalog).contains("msgid \"" + found.group(1) + "\""));
            }
        }

        var site = new SampleSite(folder).configure("language = " + language).build();
        assertThat(site.page("/404.html").select("h1").text()).isEqualTo(notFound);
    }
}
