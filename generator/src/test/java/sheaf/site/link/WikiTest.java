package sheaf.site.link;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.inspect.Inspector;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

class WikiTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).showing("${page.html}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        [[old oak]]                            ; /w/trees/old-oak/
        [[Trees/Old Oak.md|it]]                ; /w/trees/old-oak/
        [[Quercus]]                            ; /w/trees/old-oak/
        [[The Great Oak]]                      ; /w/trees/old-oak/
        [[trees]]                              ; /w/trees/
        [[Old Oak#In Spring]]                  ; /w/trees/old-oak/#in-spring
        [[Old Oak#Roots#In Spring]]            ; /w/trees/old-oak/#in-spring-1
        [[Old Oak#^deep]]                      ; /w/trees/old-oak/#%5Edeep
        [[#Here]]                              ; #here
        [[Track #4]]                           ; /w/track-4/
        [[PURÉE]]                              ; /w/pur%C3%A9e/
        [[a+b c.png]]                          ; /w/trees/a%2Bb%20c.png
        [x](../trees/Old%20Oak.md#roots)       ; /w/trees/old-oak/#roots
        [x](<@/trees/Old Oak.md>)              ; /w/trees/old-oak/
        [x](Old%20Oak.md#In%20Spring)          ; /w/trees/old-oak/#in-spring
        [x](../trees/Old%20Oak)                ; /w/trees/old-oak/
        [x](../../trees/old-oak/?q=1)          ; /w/trees/old-oak/?q=1
        [x](/anywhere)                         ; /w/anywhere
        [x](../../../../above/)                ; /w/above/
        <a href='/trees/'>x</a>                ; /w/trees/
        """)
    void aLinkLeadsWhereItsAuthorMeant(String link, String href) {
        site.settings("base_url = https://example.org/w/")
                .content(
                        "trees/Old Oak.md",
                        page(
                                "## Leaves\n### In Spring\n## Roots\n### In Spring\nDown. ^deep",
                                "title: The Great Oak",
                                "aliases: [Quercus]"))
                .content("trees/index.md", "x")
                .content("trees/a+b c.png", "x")
                .content("Track #4.md", "x")
                .content("Pure\u0301e.md", "x")
                .content("notes/a.md", link + "\n\n## Here");
        assertThat(site.messages()).isEmpty();
        assertThat(site.links("/notes/a/")).containsExactly(href);
    }

    @Test
    void aHeadingThatBecameTheTitleCanBeLinked() {
        site.content("oak.md", "# The Oak!\n\n## Roots").content("a.md", "[[oak#The Oak!]] [[oak#The Oak#Roots]]");
        assertThat(site.messages()).isEmpty();
        assertThat(site.links("/a/")).containsExactly("/oak/#the-oak", "/oak/#roots");
    }

    @Test
    void theNearestNameWinsAndATieIsNamed() {
        site.content("cats/diet.md", "x")
                .content("dogs/diet.md", "x")
                .content("dogs/pups/a.md", "[[diet]]")
                .content("b.md", "\n[[diet]]");
        assertThat(site.messages())
                .singleElement()
                .asString()
                .contains("content/b.md:2:", "content/cats/diet.md or content/dogs/diet.md");
        assertThat(site.links("/dogs/pups/a/")).containsExactly("/dogs/diet/");
    }

    @Test
    void aMissingPageIsMarkedAndWanted() {
        site.content("a.md", "[[Absent|<b>]] [x](gone.md)");
        assertThat(site.messages()).hasSize(2);
        assertThat(site.read("/a/")).contains("<a class=\"missing\">&lt;b&gt;</a>", "<a class=\"missing\">x</a>");
        assertThat(site.html("/wanted/").select("dt, dd a").eachText()).containsExactly("Absent", "a");
    }

    @Test
    void backlinksComeOnceEachWithTheirSentence() {
        site.showing("{% for p in page.backlinks %}${p.title}: ${p.context}|{% endfor %}")
                .content("a.md", "First. See [[c]] here. And [[c]] again.\n\n{.column2}\n[[c]]")
                .content("b.md", "Also [this](c.md).")
                .content("c.md", "[[c]]")
                .built();
        assertThat(site.read("/c/")).isEqualTo("a: See c here.|b: Also this.|");
    }

    @Test
    void anEmbedShowsAPartAndKeepsIdsUnique() {
        site.content("s.md", "## Am\nSun[^n]\n### Noon\nHigh\n## Pm\nMoon ^late\n\n[^n]: Note.")
                .content("t.md", "## Am\n\n![[s#Am]]\n\n![[s#^late]]\n\n![[s#^late]]")
                .built();
        var html = site.html("/t/");
        assertThat(html.select(".embed").eachText()).containsExactly("s Am Sun1 Noon High", "s Moon", "s Moon");
        assertThat(html.select("[id]").eachAttr("id")).containsExactly("am");
        assertThat(html.select(".footnote-ref a").attr("href")).startsWith("/s/#");
    }

    @Test
    void anAttachmentIsEmbeddedByItsKind() {
        List.of("p.png", "s.mp3", "v.mp4", "d.pdf").forEach(file -> site.content("files/" + file, "x"));
        var html = site.content("a.md", "![[p.png|A pond|20x10]] ![[s.mp3]] ![[v.mp4]] ![[d.pdf#page=2]]")
                .built()
                .html("/a/");
        assertThat(
                        html.select(
                                "img[src=/files/p.png][alt=A pond][width=20][height=10], audio, video, object[data=/files/d.pdf#page=2]"))
                .hasSize(4);
    }

    @Test
    void anEmbedLoopBecomesALink() {
        site.content("hen.md", "![[egg]]").content("egg.md", "![[hen]]");
        assertThat(site.messages()).hasSize(2).allMatch(message -> message.contains("embedded in itself"));
        assertThat(site.links("/hen/")).containsExactly("/egg/", "/hen/");
    }

    @Test
    void embedsThatMultiplyAreRefused() {
        for (int i = 0; i < 5; i++) {
            site.content("p" + i + ".md", ("![[p" + (i + 1) + "]]\n\n").repeat(10));
        }
        assertThat(site.content("p5.md", "x").messages())
                .isNotEmpty()
                .allMatch(message -> message.contains("limit of 5000"));
    }

    @Test
    void embedsOfTooMuchTextAreRefused() {
        site.content("long.md", "word ".repeat(40_000)).content("many.md", "![[long]]\n\n".repeat(60));
        assertThat(site.messages()).singleElement().asString().contains("many.md", "limit of 10000000 characters");
    }

    @Test
    void aLargeFolderShowsOnlyNeighbours() {
        site.showing("${page.navigation.partial} {% for p in page.navigation.pages %}${p.title} {% endfor %}");
        IntStream.rangeClosed(1, 30).forEach(number -> site.content("n/" + number + ".md", "x"));
        assertThat(site.built().read("/n/3/")).isEqualTo("True 1 2 3 4 5 6 7 8 ");
    }

    @Test
    void checkNamesEachBrokenLinkWithItsNearestMatch() {
        site.content(
                        "a.md",
                        "[[Brich]]\n\n[x](/birc/)\n\n[[birch#Bark]]\n\n![y](mop.png)\n\n[z](birch.md#barks) [ok](/birch/#barks-1)")
                .content("birch.md", "## Barks 1\n## Barn")
                .content("map.png", "x");
        BuildResult result = new Inspector(site.root(), BuildListener.SILENT).check(false);
        assertThat(result.problems().stream()
                        .map(Problem::diagnostic)
                        .map(found -> found.position().line() + " " + found.hint()))
                .containsExactly(
                        "1 Did you mean \"birch\"?",
                        "3 Did you mean \"/birch/\"?",
                        "5 Did you mean \"Barn\"?",
                        "7 Did you mean \"/map.png\"?",
                        "9 Did you mean \"barks-1\"?");
        assertThat(site.output()).doesNotExist();
    }
}
