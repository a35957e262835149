package sheaf.site;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.Sheaf;
import sheaf.inspect.Inspector;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** Slips, and the habits of other tools, either work or get a warning. */
class AuthorSlipsTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).settings("");
    }

    @Test
    void aBaseWithNoPlaceForTheContentGetsOneWarning() {
        site.content("a.md", page("x", "tags: t")).write("templates/base.html", "${page.html}");
        assertThat(notices()).singleElement().asString().contains("templates/base.html:", "no block \"content\"");
        site.write("templates/base.html", "{% emptyblock 'content' %}");
        assertThat(notices()).isEmpty();
    }

    @Test
    void anAuthorsBlockThatNothingShowsGetsAWarning() {
        site.content("a.md", "x").showing("{% extends 'base.html' %}\n{% block 'sidebar' %}x{% endblock %}");
        assertThat(notices()).singleElement().asString().contains("templates/page.html:2:", "never shown");
    }

    @Test
    void anUnknownFieldGetsTheNearestName() {
        site.content("a.md", "x")
                .content("b.md", "x")
                .showing("${page.titel}\n${page.content}\n{% cache %}${site.post}{% endcache %}\n${page.cover}\n"
                        + "${page.vars.any}${settings.any}${site.data.any}${page.context}${page.date.year}");
        assertThat(notices())
                .containsExactly(
                        "templates/page.html:1: a page has no field \"titel\" Did you mean \"title\"?",
                        "templates/page.html:2: a page has no field \"content\" Did you mean \"html\"?",
                        "templates/page.html:3: the site has no field \"post\" Did you mean \"posts\"?",
                        "templates/page.html:4: a page has no field \"cover\" A variable from its front matter is vars.cover.");
    }

    @Test
    void aMissingImageGetsAWarningUntilItIsThere() {
        site.content("a.md", page("x", "image: nope.png")).content("b.md", page("x", "image: /logo.png"));
        assertThat(notices()).hasSize(2).allMatch(text -> text.contains(".md:2: there is no image"));
        site.content("nope.png", "x").write("static/logo.png", "x");
        assertThat(notices()).isEmpty();
    }

    @Test
    void aSettingAmongTheFreeKeysGetsAWarning() {
        site.content("a.md", "x").settings("[settings]\ntheme = paper\ntitle = Mine");
        assertThat(notices()).singleElement().asString().contains("\"theme\"", "move it under [site]");
    }

    @Test
    void aPermalinkThatLooksLikeAFileGetsAWarning() {
        site.content("a.md", page("x", "permalink: /feed.json"))
                .content("b.md", page("x", "permalink: /node.js/"))
                .content("c.md", page("x", "permalink: /v1.2"))
                .content("d.md", page("x", "permalink: /d.html"));
        assertThat(notices()).singleElement().asString().contains("content/a.md:2:", "/feed.json/index.html");
    }

    @Test
    void aLaterPageThatWouldRepeatTheFirstRedirectsToIt() {
        site.settings("[blog]\npaginate = 1")
                .content("index.md", page("Welcome", "template: home.html"))
                .content("2024-01-01-a.md", "x")
                .content("2024-01-02-b.md", "x")
                .write(
                        "templates/home.html",
                        "{% extends 'base.html' %}{% block 'content' %}${page.html}{% endblock %}")
                .built();
        assertThat(site.read("/page/2/")).doesNotContain("Welcome");
        assertThat(site.html("/page/2/").select("link[rel=canonical]").attr("href"))
                .isEqualTo("https://example.org/");

        for (String end : List.of("1", "2")) {
            site.write("templates/home.html", "{% cache %}${paginator.posts.0.title}{% endcache %}${page.text}")
                    .content("index.md", page(end, "template: home.html"))
                    .assertEqualsCleanBuild();
            assertThat(site.read("/page/2/")).isEqualTo("a" + end);
        }
    }

    @Test
    void theArgumentsOfAChunkAreNoDescription() {
        site.content("a.post", "{..video} dQw4w9WgXcQ\n{..aside} A sentence.\nMore words.")
                .showing("${page.description}")
                .built();
        assertThat(site.read("/a/")).isEqualTo("A sentence. More words.");
    }

    @Test
    void authorsAreDividedAtCommas() {
        site.content("2024-01-03-a.post", "{authors=A, B}\nx")
                .content("2024-01-02-b.md", page("x", "author: Doe, J"))
                .content("2024-01-01-c.md", page("x", "authors: [{name: C}, 'Roe, R']"))
                .built();
        assertThat(site.html("/feed.xml").select("entry author").eachText())
                .containsExactly("A", "B", "Doe, J", "C", "Roe, R");
    }

    @Test
    void aPageIsAnOrphanOnlyIfNoListingShowsIt() {
        site.content("index.md", "x").content("a.md", "x").content("Café/b's.md", "x");
        assertThat(check()).isEmpty();
        site.write("templates/list.html", "No list");
        assertThat(check()).singleElement().asString().contains("b's.md", "orphan");
    }

    @Test
    void aMissingTemplateIsReportedOnceWithACount() {
        List.of("a.md", "b.md", "c.md").forEach(name -> site.content(name, page("x", "template: gone.html")));
        assertThat(site.messages()).singleElement().asString().contains("content/a.md:2:", "3 in all");
        site.content("a.md", "x").assertEqualsCleanBuild();
        assertThat(site.messages()).singleElement().asString().contains("content/b.md:2:", "2 in all");
    }

    @Test
    void aRelativeAliasLeadsFromThePagesFolder() {
        site.content("docs/new/a.md", page("x", "aliases: [../old/a]"))
                .content("b.md", page("x", "aliases: [../old/b]"));
        assertThat(site.messages()).isEmpty();
        assertThat(site.links("/docs/old/a/")).containsExactly("/docs/new/a/");
        assertThat(site.links("/old/b/")).containsExactly("/b/");
    }

    @Test
    void aDateMayHoldCreatedAndUpdated() {
        site.content("a.md", page("x", "date:", "  created: 2024-01-02", "  updated: 2024-03-04"))
                .showing("${page.kind} ${page.date.day} ${page.updated.day}")
                .built();
        assertThat(site.read("/a/")).isEqualTo("post 2 4");
    }

    @Test
    void aBlockIdMayTouchAnImage() {
        site.content("p.png", "x")
                .content("a.md", "![[p.png]]^pic\n\n![](p.png)^too\n\n[[a]]^2")
                .showing("${page.html}")
                .built();
        assertThat(site.html("/a/").select("p").eachAttr("id")).containsExactly("^pic", "^too");
        assertThat(site.html("/a/").text()).isEqualTo("a^2");
    }

    @Test
    void aLinkFindsAPageWithNoExtensionOrAsHtml() {
        site.content("notes/a.md", "[a](Three%20laws) [b](b.html#top) [c](../far/index.html) [d](c.html)")
                .content("notes/b.md", "x")
                .content("far/Three laws.md", "x")
                .showing("${page.html}")
                .built();
        assertThat(site.links("/notes/a/"))
                .containsExactly("/far/three-laws/", "/notes/b/#top", "/far/", "/notes/a/c.html");
    }

    @Test
    void anOpeningHeadingUnderAnotherTitleIsNoSecondH1() {
        site.content("a.md", page("# A longer title\n\nText", "title: Short"))
                .content("b.post", "{title=Short}\n{..h1} A longer title\nText")
                .built();
        for (String url : List.of("/a/", "/b/")) {
            assertThat(site.html(url).select("h1").eachText()).containsExactly("Short");
            assertThat(site.html(url).select("h2#a-longer-title").text()).isEqualTo("A longer title");
        }
    }

    @Test
    void aPageThatTakesItsFoldersUrlKeepsTheFolderInNavigation() {
        site.content("Tools/Intro.md", page("x", "permalink: tools"))
                .content("Tools/Saw.md", "x")
                .built();
        assertThat(site.html("/").select("main a").eachAttr("href")).contains("/tools/");
        assertThat(site.links("/tools/")).contains("/tools/saw/");
    }

    /** The warnings of a strict build, which must succeed and equal a clean one, also when nothing has changed. */
    private List<String> notices() {
        assertThat(site.options(Sheaf::strict).assertEqualsCleanBuild().succeeded())
                .isTrue();
        List<String> messages = site.messages();
        site.delete(".sheaf");
        assertThat(site.messages()).isEqualTo(messages);
        return messages;
    }

    private List<String> check() {
        return new Inspector(site.root(), BuildListener.SILENT)
                .check(false).problems().stream().map(Problem::format).toList();
    }
}
