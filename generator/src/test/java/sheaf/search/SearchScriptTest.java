package sheaf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;

/** Runs search.js in a browser, against an index with several shards of each kind, under a subpath. */
class SearchScriptTest {
    private static final String PAGE = "<!doctype html><link rel=icon href=data:,><title>Test</title>";

    @TempDir
    static Path site;

    private static Browser browser;
    private static StaticHost host;

    @BeforeAll
    static void publish() throws IOException {
        browser = Browser.start();
        new Pages()
                .fill(300)
                .put("/tide/", "Tide Table Notes", "High water comes twice a day at the harbour.")
                .put("/views/", "Application Blog Views", "Rendering with templates, from a form.")
                .put("/ssn/", "Social Security Number", "Nine digits.")
                .put("/sessions/", "Assessing sessions", "Nothing here.")
                .put("/ssh/", "Keys", "ssh ssh ssh")
                .put("/scattered/", "Which marble labours", "Stone.")
                .put("/food/", "Lunch <i>", "Jalapeño soufflé <script>&.\nPump.autoDrainTank(max_flow_rate);")
                .put("/zh/", "日记", "明天去图书馆借书")
                .put("/ko/", "일기", "내일 도서관에 갑니다")
                .put("/long/", "Log", "calm sea and no wind\n".repeat(9000) + "Then an albatross came.")
                .put("/endless/", "Watch", "fog on the bank\n".repeat(90_000) + "Then a narwhal rose.")
                .put("/in-text/", "First", "An otter swam by. Rivers.")
                .put("/in-heading/", new Entry("Second", List.of("An otter"), List.of(), "An otter\nswam by."))
                .put("/in-tag/", new Entry("Third", List.of(), List.of("otter"), "A beast swam by."))
                .put("/in-title/", "The otter at home", "A beast swam by.")
                .put("/v1.5/", "Release 1.5", "Out now.")
                .put("/v1.51/", "Release 1.51", "Out now, after 1.50.")
                .index()
                .publish(site);
        Files.writeString(site.resolve("index.html"), PAGE);
        host = new StaticHost(site, "/notes");
    }

    @BeforeEach
    void open() {
        browser.visit(host.url("/"));
    }

    @AfterAll
    static void stop() {
        if (host != null) {
            host.close();
            browser.close();
        }
    }

    private static List<String> search(String query, String field) {
        var found = (List<?>) browser.run(
                "return (await (await import('./search/search.js')).search(arguments[0])).map(r => r[arguments[1]]);",
                query,
                field);
        return found.stream().map(String.class::cast).toList();
    }

    private static void assertFirst(String url, String... queries) {
        for (String query : queries) {
            assertThat(search(query, "url")).as(query).startsWith(url);
        }
    }

    @Test
    void titlesMatchByLettersInOrder() {
        assertFirst("/ssn/", "SSN", "ssn", "SocSecNum", "soc sec");
        assertFirst("/views/", "abgvi", "blgview");
        assertThat(search("SSN", "url")).contains("/sessions/");
    }

    @Test
    void initialsAreFoundAmongThousandsOfScatteredMatches() {
        Object kept = browser.run("""
                const {shortlist} = await import('./search/marks.js');
                const list = shortlist('ssn', [...Array(5000).fill('lessons'), 'social security number']);
                return [list.length, list[0]];
                """);

        assertThat(kept).isEqualTo(List.of(1000L, 5000L));
    }

    @Test
    void theBestAlignmentIsMarked() {
        assertThat(search("TTN", "titleHtml")).startsWith("<mark>T</mark>ide <mark>T</mark>able <mark>N</mark>otes");
        assertThat(search("tabno", "titleHtml")).startsWith("Tide <mark>Tab</mark>le <mark>No</mark>tes");
    }

    @Test
    void aWordInTheTextBeatsAScatteredTitle() {
        assertThat(search("harbour", "url")).containsExactly("/tide/", "/scattered/");
        assertFirst("/tide/", "harb", "harbuor");
    }

    @Test
    void titlesTagsAndHeadingsWeighMore() {
        assertThat(search("otter", "url")).containsExactly("/in-title/", "/in-tag/", "/in-heading/", "/in-text/");
    }

    @Test
    void oneTypoIsForgivenAnywhereInAWord() {
        for (String word : List.of("templates", "twice", "form")) {
            String url = word.equals("twice") ? "/tide/" : "/views/";
            for (int i = 0; i < word.length(); i++) {
                String before = word.substring(0, i);
                String after = word.substring(i + 1);
                List<String> typos = new ArrayList<>(
                        List.of(before + after, before + "q" + after, before + "q" + word.substring(i)));
                if (!after.isEmpty()) {
                    typos.add(before + after.charAt(0) + word.charAt(i) + after.substring(1));
                }
                typos.forEach(typo -> assertThat(search(typo, "url")).as(typo).contains(url));
            }
        }
        assertFirst("/tide/", "awter wtice ahrbour", "harbuo", "aHrbour");
    }

    @Test
    void aSlipThatSpellsAnotherWordIsForgivenToo() {
        assertFirst("/tide/", "harbour nigh", "harbour it");
        assertFirst("/ssn/", "line digits");
    }

    @Test
    void everyWordOfAShortQueryMustMatch() {
        assertFirst("/tide/", "twice water", "water twice zeppelin");
        for (String query : List.of("water templates", "water zeppelin", "zeppelin", "", "  ", "(((")) {
            assertThat(search(query, "url")).as(query).isEmpty();
        }
    }

    @Test
    void accentsIdentifiersAndUnspacedScriptsAreFound() {
        assertFirst("/food/", "JALAPENO", "soufflé", "flow", "max_flow_rate", "drainTank(", "autodraintank", "tank");
        assertFirst("/zh/", "图书馆", "馆", "日记");
        assertFirst("/ko/", "도서관");
        assertThat(search("图书馆", "excerptHtml")).containsExactly("明天去<mark>图书馆</mark>借书");
        assertThat(search("flow", "excerptHtml").get(0)).contains("max_<mark>flow</mark>_rate");
    }

    @Test
    void aVersionIsOneWord() {
        assertFirst("/v1.5/", "release 1.5");
        assertFirst("/v1.51/", "release 1.51", "1.50");
    }

    @Test
    void textStaysText() {
        assertThat(search("lunch", "title")).containsExactly("Lunch <i>");
        assertThat(search("lunch", "titleHtml")).containsExactly("<mark>Lunch</mark> &lt;i&gt;");
        assertThat(search("script", "excerptHtml").get(0)).contains("&lt;<mark>script</mark>&gt;&amp;");
        assertThat(search("constructor __proto__", "url")).isEmpty();
    }

    @Test
    void anExcerptComesFromWhereTheWordIs() {
        assertThat(search("albatross", "excerptHtml").get(0))
                .startsWith("…")
                .endsWith("Then an <mark>albatross</mark> came.")
                .hasSizeLessThan(220);
    }

    @Test
    void aWordPastTheKeptTextIsFoundWithAnExcerptFromTheStart() {
        assertThat(search("narwhal", "excerptHtml")).singleElement().asString().startsWith("fog on the bank");
    }

    @Test
    void theLimitIsTenUnlessGiven() {
        assertThat(search("da", "url")).hasSize(10);
        assertThat(browser.run("return (await (await import('./search/search.js')).search('da', {limit: 25})).length;"))
                .isEqualTo(25L);
    }

    @Test
    void aQueryFetchesOnlyWhatItNeeds() {
        int before = host.requests().size();

        search("albatross", "url");

        assertThat(host.requests().subList(before, host.requests().size()))
                .filteredOn(path -> path.contains("/shards/"))
                .hasSize(3);
    }

    @Test
    void theScriptCutsWordsAsJavaDoes() throws IOException {
        List<String> texts = new ArrayList<>(TokenizerTest.examples().keySet());
        var random = new Random(6);
        int[] alphabet = String.join(" ", texts).codePoints().toArray();
        for (int i = 0; i < 500; i++) {
            texts.add(new String(
                    random.ints(40, 0, alphabet.length).map(n -> alphabet[n]).toArray(), 0, 40));
        }

        Object found = browser.run("""
                const {words} = await import('./search/words.js');
                return arguments[0].map(text => words(text).map(word => word.text).join(' '));
                """, texts);

        assertThat(found).isEqualTo(texts.stream().map(TokenizerTest::words).toList());
    }

    @Test
    void aPageThatOutlivesItsBuildMovesToTheNewOne(@TempDir Path other) throws IOException {
        Pages pages = new Pages().fill(100).put("/old/", "Old", "walrus").index();
        pages.publish(other);
        Files.writeString(other.resolve("index.html"), PAGE);
        try (var second = new StaticHost(other)) {
            browser.visit(second.url("/"));
            search("a", "url");

            pages.remove("/old/")
                    .put("/new/", "New", "walrus")
                    .fill(101)
                    .index()
                    .publish(other);

            assertThat(search("walrus", "url")).containsExactly("/new/");
        }
    }

    @Test
    void aSiteWithNoPagesFindsNothing(@TempDir Path other) throws IOException {
        new Pages().index().publish(other);
        Files.writeString(other.resolve("index.html"), PAGE);
        try (var second = new StaticHost(other)) {
            browser.visit(second.url("/"));

            assertThat(search("anything", "url")).isEmpty();
        }
    }
}
