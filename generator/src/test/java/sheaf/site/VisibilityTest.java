package sheaf.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.files.EditorImage;
import sheaf.files.SitePaths;
import sheaf.testing.TestSite;

/** What is held back, and which files go with it. The word "zq" marks whatever must stay out of the output. */
class VisibilityTest {
    private static final String PRIVATE = "encrypt: unset";

    private final TestSite site;

    VisibilityTest(@TempDir Path folder) {
        site = new TestSite(folder).options(Sheaf::keepGoing).content("open.md", "Open");
    }

    @ParameterizedTest
    @CsvSource({
        "Shed.md, shed/",
        "Bank codes.md, bank-codes/",
        "bank-codes.md, Bank Codes/",
        "2024-02-03-trip.md, trip/",
        "2024-02-03-trip.md, 2024-02-03-trip/",
        "caf\u00e9.md, cafe\u0301/",
        "A b/index.md, a-b/",
        "shed.md, _drafts/shed/"
    })
    void aPrivatePageCoversEveryFolderThatHasItsUrl(String page, String folder) {
        site.options(sheaf -> sheaf.keepGoing().drafts())
                .content(page, page("", PRIVATE))
                .content(folder + "codes.md", "zq")
                .content(folder + "codes.txt", "zq");
        assertNothingGetsOut();
    }

    @ParameterizedTest
    @ValueSource(strings = {"slug: barn", "permalink: /barn/"})
    void aMovedPageCoversTheFolderOfItsNameAndThatOfItsUrl(String variable) {
        site.content("shed.md", page("", PRIVATE, variable))
                .content("shed/codes.md", "zq")
                .content("barn/keys.md", "zq");
        assertNothingGetsOut();
    }

    @Test
    void theIndexOfTheDraftsSpeaksForThemAlone() {
        site.content("_drafts/index.md", page("zq", PRIVATE)).content("_drafts/_index.md", page("zq", "draft: true"));
        assertThat(site.built().read("/open/")).contains("Open");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draft: true",
                "status: Draft",
                "status: [draft]",
                "publishDate: 2031-03-01",
                "pubdate: 2031-03-01",
                "published: 2031-03-01",
                "expiryDate: 2024-03-01",
                "unpublishdate: 2024-03-01",
                "headless: true",
                "build: {render: never}",
                "_build: {render: false}",
                "render: false",
                "permalink: false"
            })
    void otherToolsWaysHoldAPageAndItsFilesBack(String variable) {
        site.content("a.md", page("zq ![](zq.png)", variable)).content("zq.png", "");
        assertNothingGetsOut();
        assertThat(site.messages()).isEmpty();
        assertThat(site.has("/false/")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status: published",
                "status: new",
                "publishDate: 2024-03-01",
                "published: in print",
                "expiryDate: 2031-03-01",
                "expiryDate: 0001-01-01T00:00:00Z",
                "expiryDate:",
                "headless: false",
                "build: {render: always, list: never}"
            })
    void theSameVariablesCanLetAPageOut(String variable) {
        assertThat(site.content("a.md", page("Text", variable)).built().has("/a/"))
                .isTrue();
    }

    @Test
    void aDateThatCannotBeReadHoldsBackAndSaysWhy() {
        site.content("a.md", page("zq", "publishDate: 03/02/2024"));
        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("content/a.md:2:")
                .contains("held back");
        assertNothingGetsOut();
    }

    @Test
    void datesFollowTheClockWithNoEdit() {
        site.content("a.md", page("zq", "publishDate: 2025-07-01", "expiryDate: 2025-08-01"));
        assertNothingGetsOut();
        site.at(Instant.parse("2025-07-01T00:00:00Z")).assertEqualsCleanBuild();
        assertThat(site.has("/a/")).isTrue();
        assertThat(site.at(Instant.parse("2025-08-01T00:00:00Z"))
                        .assertEqualsCleanBuild()
                        .parsed())
                .isZero();
        assertNothingGetsOut();
    }

    @ParameterizedTest
    @CsvSource({
        "_index.md, draft: true",
        "_index.md, publishDate: 2031-01-01",
        "_index.md, cascade: {draft: true}",
        "_index.md, cascade: [{build: {render: never}}]",
        "_index.md, draft: perhaps",
        "_index.md, draft: [",
        "index.md, headless: true"
    })
    void aFolderIsHeldBackWithItsIndex(String name, String variable) {
        site.content("plans/" + name, page("zq", variable))
                .content("plans/deep/shed.md", "zq")
                .content("plans/zq.txt", "");
        assertNothingGetsOut();
    }

    @Test
    void aSectionThatIsNotRenderedKeepsItsPages() {
        site.content("plans/_index.md", page("zq", "build: {render: never}")).content("plans/shed.md", "Shed");
        assertNothingGetsOut();
        assertThat(site.has("/plans/shed/")).isTrue();
    }

    @Test
    void aBuildOfDraftsShowsWhatIsNotReadyButNotWhatIsNoPage() {
        site.options(Sheaf::drafts)
                .content("plans/_index.md", page("", "status: draft"))
                .content("plans/shed.md", page("", "publishDate: 2031-01-01"))
                .content("part.md", page("zq", "headless: true", "draft: true"));
        assertNothingGetsOut();
        assertThat(site.has("/plans/shed/")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {".save", ".save.1", ".rej", ".old", ".backup", ".autosave", "-2"})
    void aCopyOfAHiddenPageStaysWithItWhateverItHolds(String ending) {
        site.content("bank.md", page("", PRIVATE)).content("bank.md" + ending, "zq, from before it was private");
        assertNothingGetsOut();
    }

    static Stream<Arguments> withheldFiles() {
        return Stream.of(
                Arguments.of("content/gone.md.save", page("zq", PRIVATE)),
                Arguments.of("content/gone.post.old", "{encrypt=home}\nzq"),
                Arguments.of("content/x.mdx", page("zq", "draft: true")),
                Arguments.of("content/x.html", "+++\ndraft = true\n+++\nzq"),
                Arguments.of("content/x.txt", page("zq", PRIVATE, "tags: [")),
                Arguments.of("content/p.html", "<meta name=\"status\" content=\"draft\">zq"),
                Arguments.of("content/j.adoc", "= zq\n:jbake-status: draft\n"),
                Arguments.of("content/o.org", "#+DRAFT: true\nzq"),
                Arguments.of("static/x.md", page("zq", PRIVATE)));
    }

    @ParameterizedTest
    @MethodSource("withheldFiles")
    void aFileWhoseFrontMatterHoldsItBackIsNeverCopied(String path, String text) {
        site.write(path, text).content("links.md", "[x](" + SitePaths.name(path) + ")");
        assertNothingGetsOut();
        assertThat(site.messages()).anyMatch(message -> message.startsWith(path) && message.contains("not copied"));
        site.write(path, text.getBytes(StandardCharsets.UTF_16));
        assertNothingGetsOut();
    }

    @Test
    void filesThatOnlySpeakOfDraftsAreCopied() {
        site.content("release.json", "{\"draft\": true}\n")
                .content("notes.txt", "We encrypt each draft.\n")
                .content("x.mdx", page("Text", "draft: false"));
        assertThat(site.messages()).isEmpty();
        assertThat(List.of("/release.json", "/notes.txt", "/x.mdx")).allMatch(site::has);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[s](https://example.org/my-files/Zq%20card.png)",
                "[s](//www.example.org/notes/my-files/Zq%20card.png?v=2)",
                "%% ![[Zq card.png]] %%",
                "<!-- <img src='My files/Zq card.png'> -->",
                "<div data-backdrop='My%20files/Zq%20card.png'></div>",
                "{..css}\nbody { background: url(My\\ files/Zq\\ card.png) }",
                "<!--\n[unused]: zq card.PNG\n-->"
            })
    void aFileThatAHiddenPageNamesInAnyWayIsItsOwn(String text) {
        site.content("My files/Zq card.png", "zq")
                .content("bank.md", page("", PRIVATE))
                .build();
        assertThat(site.filesHolding("zq")).isNotEmpty();
        for (String variable : List.of(PRIVATE, "draft: true")) {
            site.content("bank.md", page(text, variable));
            assertNothingGetsOut();
            assertThat(site.messages()).anyMatch(message -> message.contains("belong to content/bank.md"));
        }
    }

    @Test
    void aFileInTheStyleOfAHiddenPageStaysIn() {
        site.content("My files/Zq card.png", "zq");
        for (String variable : List.of(PRIVATE, "draft: true")) {
            site.content(
                    "bank.md", page("<div style=\"background: url('My%20files/Zq%20card.png')\"></div>", variable));
            assertNothingGetsOut();
        }
    }

    @Test
    void aWordOfProseNamesNoFile() {
        site.content("todo.md", page("Todo: tidy robots.txt, and `app.js` too.", "draft: true"))
                .content("robots.txt", "Mine")
                .content("app.js", "");
        assertThat(site.messages()).isEmpty();
        assertThat(site.read("/robots.txt")).isEqualTo("Mine");
    }

    @Test
    void filesThatAreNamedAfterAHiddenPageStayWithIt() {
        site.content("Bank.md", page("", PRIVATE))
                .content("Bank.pdf", "zq")
                .content("Bank.assets/s.png", "zq")
                .content("_Drafts/a.md", "zq");
        assertNothingGetsOut();
    }

    @Test
    void aDraftBundleKeepsItsFilesAndNamesItsPublicPages() {
        site.content("trip/index.md", page("", "draft: true"))
                .content("trip/part.md", "Part")
                .content("trip/a/top.jpg", "zq");
        assertNothingGetsOut();
        assertThat(site.messages()).singleElement().asString().contains("such as content/trip/part.md");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{{< highlight yaml >}}%s{{< /highlight >}}", "{%% highlight yaml %%}%s{%% endhighlight %%}"})
    void anExampleInAnotherToolsCodeBlockHoldsNothingBack(String block) {
        site.content("a.md", "# A\n\n" + block.formatted("\n---\ntitle: B\ndraft: true\n---\n"));
        assertThat(site.built().has("/a/")).isTrue();
    }

    @Test
    void aNameMeansOnlyTheNearestFile() {
        site.content("new/index.md", page("%% cover.png %%", "draft: true"))
                .content("new/cover.png", "zq")
                .content("old/index.md", "Old")
                .content("old/cover.png", "");
        assertNothingGetsOut();
        assertThat(site.has("/old/cover.png")).isTrue();
    }

    @Test
    void theFolderOfFilesBesideADraftStaysWithIt() {
        site.content("My trip.md", page("", "draft: true")).content("my-trip/unused.png", "zq");
        assertNothingGetsOut();
    }

    @Test
    void aDraftThatCannotBeParsedKeepsItsFilesAndSaysSo() {
        site.content("a.md", page("![](zq.png)", "draft: true", "tags: ["))
                .content("zq.png", "")
                .content("zq.txt", "");
        assertNothingGetsOut();
        assertThat(site.messages()).anyMatch(message -> message.contains("held back: 1 in all"));
    }

    @Test
    void anyPageWithAnErrorKeepsTheFilesThatItNames() {
        site.content("a.md", page("![](zq.png)", "date: 2999-01-01", "tags: ["))
                .content("zq.png", "")
                .content("map.png", "");
        assertNothingGetsOut();
        assertThat(site.has("/map.png")).isTrue();
    }

    @Test
    void anImageThatTheEditorAddedIsPublishedOnlyWhileAPublicPageShowsIt() {
        String name = EditorImage.name("zq", "zq".getBytes(UTF_8), "png");
        site.content(name, "zq").content("photo-20240203.png", "mine");
        assertNothingGetsOut();
        assertThat(site.has("/photo-20240203.png")).isTrue();
        assertThat(site.content("open.md", "![](" + name + ")").built().has("/" + name))
                .isTrue();
        site.content("open.md", "Open");
        assertNothingGetsOut();
    }

    private void assertNothingGetsOut() {
        site.assertEqualsCleanBuild();
        assertThat(site.has("/open/")).isTrue();
        assertThat(site.filesHolding("zq")).isEmpty();
    }
}
