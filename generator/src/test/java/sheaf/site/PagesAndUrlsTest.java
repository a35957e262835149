package sheaf.site;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.testing.TestSite;

class PagesAndUrlsTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a/B c.md                  | x: 1                     | /a/b-c/         | B c
        a/index.md                | x: 1                     | /a/             | a
        a/README.md               | title: Read              | /a/             | Read
        a/b.md                    | slug: Other Name         | /a/other-name/  | b
        a/b/index.md              | slug: c                  | /a/c/           | b
        2024-02-03-frost.md       | x: 1                     | /frost/         | frost
        2024-02-03-pond/index.md  | x: 1                     | /pond/          | pond
        a.md                      | permalink: Keep/Case     | /Keep/Case/     | a
        a.md                      | url: /old/page.html      | /old/page.html  | a
        a.md                      | path: x/index.html       | /x/             | a
        a.md                      | url: https://x.example/  | /a/             | a
        50% rye.md                | x: 1                     | /50-rye/        | 50% rye
        ++.md                     | x: 1                     | /plus-plus/     | ++
        """)
    void placesAPage(String path, String variable, String url, String title) {
        site.showing("${page.url}|${page.title}")
                .content(path, page("Text.", variable))
                .built();
        assertThat(site.read(url)).isEqualTo(url + "|" + title);
    }

    @Test
    void aPermalinkPatternMovesPostsAlone() {
        site.settings("[blog]\npermalink = /{year}/{month}/{day}/{slug}/")
                .content("blog/frost.md", page("x", "date: 2024-02-03T23:30:00-08:00"))
                .content("blog/pond/index.md", page("![](frog.png)", "date: 2024-03-04"))
                .content("blog/pond/frog.png", "frog")
                .content("blog/about.md", "x")
                .built();
        assertThat(List.of("/2024/02/03/frost/", "/2024/03/04/pond/", "/blog/about/"))
                .allMatch(site::has);
        assertThat(site.html("/2024/03/04/pond/").select("article img").attr("src"))
                .isEqualTo("/blog/pond/frog.png");
    }

    @Test
    void foldersGetListingsTitledByTheirIndexFiles() {
        site.content("Field Notes/_index.md", page("Opening words.", "title: Notes"))
                .content("Field Notes/Part 10.md", "x")
                .content("Field Notes/Part 2.md", "x")
                .content("Field Notes/Deep Dive/a.md", "x")
                .built();
        assertThat(site.html("/field-notes/").select("main").text())
                .contains("Notes", "Opening words.", "Deep Dive Part 2 Part 10");
        assertThat(site.html("/field-notes/deep-dive/a/")
                        .select(".breadcrumbs a")
                        .eachText())
                .containsExactly("Home", "Notes", "Deep Dive");
    }

    @Test
    void aPageNamedLikeAFolderStandsForIt() {
        site.showing("{% for p in page.children %}${p.title};{% endfor %}")
                .content("shed.md", "x")
                .content("shed/saw.md", "x")
                .built();
        assertThat(site.read("/shed/")).isEqualTo("saw;");
    }

    @Test
    void listsArePagedNewestFirst() {
        site.settings("[blog]\npaginate = 2");
        for (int day = 1; day <= 5; day++) {
            site.content(
                    "blog/p" + day + ".md",
                    page("x", "date: 2024-01-0" + day, "tags: [" + (day == 1 ? "Moss" : "moss") + "]"));
        }
        site.built();
        for (String list : List.of("/", "/blog/", "/tags/moss/")) {
            assertThat(site.links(list))
                    .as(list)
                    .containsSubsequence("/blog/p5/", "/blog/p4/", list + "page/2/")
                    .doesNotContain("/blog/p3/");
            assertThat(site.links(list + "page/3/")).contains("/blog/p1/", list + "page/2/");
            assertThat(site.has(list + "page/4/")).isFalse();
        }
        assertThat(site.links("/archive/2024/01/")).containsSubsequence("/blog/p5/", "/blog/p1/");
    }

    @Test
    void neighboursAndRelatedPostsFollowDatesAndTags() {
        site.showing("${page.previous.title}<${page.next.title}:{% for p in page.related %}${p.title}{% endfor %}")
                .content("a.md", page("x", "date: 2024-01-01", "tags: [x, y]"))
                .content("b.md", page("x", "date: 2024-01-02T09:00:00+09:00", "tags: [x]"))
                .content("c.md", page("x", "date: 2024-01-02T01:00:00Z", "tags: [x, y]"))
                .built();
        assertThat(List.of(site.read("/a/"), site.read("/b/"), site.read("/c/")))
                .containsExactly("<b:cb", "a<c:ca", "b<:ab");
    }

    @Test
    void sourcesWinOverGeneratedFiles() {
        site.content("search.md", "Mine.")
                .write("static/robots.txt", "mine")
                .content("404.md", "Lost.")
                .built();
        assertThat(site.read("/search/")).contains("Mine.");
        assertThat(site.read("/robots.txt")).isEqualTo("mine");
        assertThat(site.read("/404.html")).contains("Lost.");
        assertThat(site.read("/sitemap.xml")).doesNotContain("404");
    }

    @Test
    void twoSourcesAtOneUrlAreBothNamed() {
        assertThat(site.content("shed.md", "x").content("shed/index.md", "y").messages())
                .singleElement()
                .asString()
                .contains("content/shed.md", "content/shed/index.md");
    }

    @Test
    void aFileCannotAlsoBeAFolder() {
        assertThat(site.content("a.md", "x").write("static/a", "y").messages())
                .singleElement()
                .asString()
                .contains("static/a:", "content/a.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/../../up", "/a/../../up/", "%2e%2e/up", "..\\up", "/.git/hooks/"})
    void noPermalinkOrRedirectLeadsOutside(String url) {
        site.content("a.md", page("x", "permalink: '" + url + "'"))
                .content("b.md", page("x", "redirect_from: '" + url + "'"));
        assertThat(site.options(Sheaf::keepGoing).messages())
                .hasSize(2)
                .anyMatch(m -> m.startsWith("content/a.md:2:"))
                .anyMatch(m -> m.startsWith("content/b.md:2:"));
        assertThat(site.root().resolve("up")).doesNotExist();
        assertThat(site.output().resolve(".git")).doesNotExist();
    }

    @Test
    void aliasesThatLookLikeUrlsRedirectUnlessTaken() {
        site.content("a.md", page("x", "aliases: [Name, old.html, /was/here, /b/]"))
                .content("b.md", "Kept.");
        assertThat(site.messages()).singleElement().asString().contains("content/a.md:2:", "/b/", "content/b.md");
        assertThat(site.links("/old.html")).containsExactly("/a/");
        assertThat(site.links("/was/here/")).containsExactly("/a/");
        assertThat(site.has("/name/")).isFalse();
    }

    @Test
    void pathsThatDifferInCaseAreReported() {
        site.content("Map.png", "x").content("map.png", "y");
        org.junit.jupiter.api.Assumptions.assumeTrue(
                TestSite.tree(site.root().resolve("content")).size() == 2);
        assertThat(site.messages()).singleElement().asString().contains("content/Map.png", "content/map.png", "macOS");
    }

    @Test
    void draftsAndFuturePostsLeaveNoTrace() {
        site.content("a.md", "[[plan]] ![[later]] ![[logo.png]]")
                .content(
                        "plan.md",
                        page(
                                "zq [[a]] ![[zq.png]] ![[logo.png]]",
                                "title: zq",
                                "tags: zq",
                                "draft: true",
                                "image: zqcover.png"))
                .content("later.md", page("zq", "date: 2025-06-02"))
                .content("trip/index.md", page("zq", "published: false"))
                .content("_drafts/idea.md", "zq");
        List.of("logo.png", "zq.png", "zqcover.png", "trip/zq.jpg", "_drafts/zq.txt", "loose.pdf")
                .forEach(file -> site.content(file, "bytes"));
        assertThat(site.options(Sheaf::drafts).built().filesHolding("zq"))
                .contains("idea/index.html", "later/index.html", "trip/zq.jpg");
        assertThat(site.options(sheaf -> sheaf).messages())
                .anyMatch(message -> message.startsWith("content/later.md:0: this post is held back"));
        assertThat(site.filesHolding("zq")).isEmpty();
        assertThat(site.read("/wanted/")).doesNotContain("plan");
        assertThat(List.of("/logo.png", "/loose.pdf")).allMatch(site::has);
    }

    @Test
    void aHeldBackPostDoesNotFailAStrictBuild() {
        assertThat(site.content("a.md", page("x", "date: 2030-01-01"))
                        .options(Sheaf::strict)
                        .build()
                        .succeeded())
                .isTrue();
    }

    @Test
    void aBareFolderPublishesOnlyTheAttachmentsInUse() {
        site.delete("site.ini")
                .write("Note.md", "![[used.png]]")
                .write("files/used.png", "x")
                .write("files/private.pdf", "x");
        site.write("node_modules/x/README.md", "x")
                .write(".obsidian/x.md", "x")
                .write("Note.md~", "x")
                .write("templates/Daily.md", "x");
        assertThat(List.of(site.build().pages(), site.build().pages())).containsOnly(1);
        assertThat(site.has("/files/used.png")).isTrue();
        assertThat(site.has("/files/private.pdf")).isFalse();
    }

    @Test
    void aFeedHoldsOnlyTheSummaryOfAVeryLongPost() {
        String calm = "The sea was calm all day.\n\n";
        site.content("long.md", page(calm.repeat(20_000) + "zqlong", "date: 2024-02-03"))
                .content("short.md", page(calm.repeat(200) + "zqshort", "date: 2024-02-04"));

        assertThat(site.built().read("/feed.xml")).contains("/long/", "zqshort").doesNotContain("zqlong");
    }

    @Test
    void aFeedIsAbsoluteAndHoldsNoForbiddenCharacter() throws Exception {
        site.settings("base_url = https://example.org/w")
                .content("pond/index.md", page("![](frog.png) [up](#top) \u001b", "date: 2024-02-03", "tags: x"));
        site.content("pond/frog.png", "x").built();
        for (String feed : List.of("feed.xml", "tags/x/feed.xml")) {
            var xml = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(site.output().resolve(feed).toFile());
            assertThat(xml.getElementsByTagName("content").item(0).getTextContent())
                    .contains("https://example.org/w/pond/frog.png", "https://example.org/w/pond/#top");
        }
    }
}
