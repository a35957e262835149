package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

class IncludeTest {
    private static final String SECRET = "zqsecret";

    private final Path scratch;
    private final TestSite site;

    IncludeTest(@TempDir Path scratch) {
        this.scratch = scratch;
        site = new TestSite(scratch.resolve("site")).showing("${page.html}");
    }

    @Test
    void aSitesOwnTypeOfChunkWithThisNameReadsNoFile() {
        site.write("notes.txt", SECRET)
                .content("a.md", "{..include}\n{..file=/notes.txt}\nOwn.")
                .built();
        assertThat(site.html("/a/").text()).contains(SECRET);
        site.write("templates/markupchunks/include.html", "${chunk.vars.file} ${chunk.html}")
                .assertEqualsCleanBuild();
        assertThat(site.html("/a/").text()).isEqualTo("/notes.txt Own.");
    }

    @Test
    void rebuildsFollowAFileBesideTheContent() {
        site.content("a.md", include("/src/tide.py lines=2 title=Tide")).build();
        assertThat(site.messages()).singleElement().asString().contains("content/a.md:1", "there is no such file");
        site.write("src/tide.py", "one\nif a < b\nthree\n").assertEqualsCleanBuild();
        assertThat(site.html("/a/").select(".listing code.language-py").text()).isEqualTo("if a < b");
        site.write("src/tide.py", "one\nzqdeux\n").assertEqualsCleanBuild();
        assertThat(site.html("/a/").select("pre").text()).isEqualTo("zqdeux");
        site.delete("src").assertEqualsCleanBuild();
        assertThat(site.filesHolding("zqdeux")).isEmpty();
    }

    @Test
    void searchReadsIncludedTextAsItWouldThePagesOwn() {
        site.content("a.md", "Own.\n\n## Roots\n\nDeep down.").built();
        var typed = TestSite.tree(site.output().resolve("search/shards"));
        site.write("p.md", "Other words.")
                .content("a.md", "Own.\n\n" + include("/p.md"))
                .built();
        assertThat(TestSite.tree(site.output().resolve("search/shards"))).isNotEqualTo(typed);
        var other = TestSite.tree(site.output().resolve("search/shards"));
        site.write("p.md", "## Roots\n\nDeep down.").assertEqualsCleanBuild();
        assertThat(TestSite.tree(site.output().resolve("search/shards")))
                .isNotEqualTo(other)
                .isEqualTo(typed);
    }

    @Test
    void markdownIsTextOfThePage() {
        site.showing("${page.html}<nav>{% for h in page.toc %}${h.id} {% endfor %}</nav>")
                .write("parts/p.md", page("## Roots\n\n[b](b.md)[^1]\n\n[^1]: Deep.\n\n" + include("q.md"), "x: y"))
                .write("parts/q.md", "## Bark")
                .content("b.md", "B")
                .content("a.md", "## Roots\n\n" + include("/parts/p.md") + include("../parts/p.md") + "## Leaves")
                .built();
        Document page = site.html("/a/");
        assertThat(page.select("nav").text()).isEqualTo("roots roots-1 bark roots-2 bark-1 leaves");
        assertThat(page.select("a[href=/b/]")).hasSize(2);
        List<String> ids = page.select("[id]").eachAttr("id");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(page.select("a[href^=#]").eachAttr("href"))
                .hasSize(4)
                .allMatch(url -> ids.contains(url.substring(1)));
        assertThat(page.text()).doesNotContain("x: y");
        assertThat(site.messages()).isEmpty();
    }

    @Test
    void aPagesLinksLeadFromItsOwnFolderAndFaultsGiveItsLines() {
        site.write("part.md", page("Fine.\n\n[[Absent]]", "x: y"))
                .content("notes/n.md", "[near](near.md)")
                .content("notes/near.md", "Near")
                .content("near.md", "Far")
                .content("a.md", include("notes/n.md") + include("/part.md"))
                .build();
        assertThat(site.links("/a/")).containsExactly("/notes/near/");
        int line = page("Fine.\n\n[[Absent]]", "x: y").strip().split("\n", -1).length;
        assertThat(site.messages()).singleElement().asString().contains("part.md:" + line);
    }

    @Test
    void postmarkupAndChunksCanInclude() {
        site.write("a.txt", "Tide")
                .content("a.post", "[include file=\"/a.txt\"][/include]\n\n{..include}\n{..file=/a.txt}\n{..}")
                .built();
        assertThat(site.html("/a/").select("pre").eachText()).containsExactly("Tide", "Tide");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "# region x"           | "  #region y"        | "  #endregion"     | "# endregion"
            "// ANCHOR: x"         | "// ANCHOR: y"       | "// ANCHOR_END: y" | "// ANCHOR_END: x"
            "# --8<-- [start:x]"   | "# --8<-- [start:y]" | "# --8<-- [end:y]" | "# --8<-- [end:x]"
            "<!-- tag::x[] -->"    | "// tag::y[]"        | "// end::y[]"      | "<!-- end::x[] -->"
            """, quoteCharacter = '"')
    void aRegionIsShownWithoutMarks(String start, String innerStart, String innerEnd, String end) {
        site.write(
                        "a.txt",
                        String.join("\n", "before", start, "one", innerStart, "two", innerEnd, "three", end, "after"))
                .content("a.md", include("/a.txt region=x"))
                .built();
        assertThat(site.html("/a/").expectFirst("pre").wholeText()).isEqualTo("one\ntwo\nthree\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a.txt lines=9          | it has no line 9
            /a.txt lines=x          | is not a list of lines
            /a.txt region=y         | it has no region
            /a.txt region=x         | never ends
            /a.txt region=x lines=1 | both lines and a region
            a.md                    | included in itself
            /content                | there is no such file
            /                       | there is no such file
            """)
    void aFaultIsAWarningAndThePageGoesOn(String arguments, String message) {
        site.write("a.txt", "#region x\n")
                .content("a.md", "Before\n\n" + include(arguments) + "After")
                .build();
        assertThat(site.messages()).singleElement().asString().contains("content/a.md:3", message);
        assertThat(site.html("/a/").text()).isEqualTo("Before After");
    }

    @Test
    void anUnknownArgumentIsAnError() {
        site.write("a.txt", "A").content("a.md", include("/a.txt line=1")).build();
        assertThat(site.messages())
                .anyMatch(message -> message.contains("content/a.md:1") && message.contains("\"line\""));
    }

    @Test
    void includesThatNestOrMultiplyMeetALimit() {
        for (int i = 0; i < 12; i++) {
            site.write("p/" + i + ".md", include((i + 1) + ".md").repeat(3));
        }
        site.content("a.md", include("/p/0.md")).build();
        assertThat(site.messages()).anyMatch(message -> message.contains("deeper here than the limit of 10"));
        site.write("p/12.md", "Leaf").content("a.md", include("/p/4.md")).build();
        assertThat(site.messages()).anyMatch(message -> message.contains("limit of 1000 includes"));
    }

    @Test
    void nothingSecretIsIncluded() throws IOException {
        String draft = page(SECRET, "draft: true");
        site.settings("# " + SECRET + "\n[mounts]\ncontent/far = vendor")
                .options(sheaf -> sheaf.passphrase("home", "five or six random words"))
                .write("../outside.txt", SECRET)
                .content("draft.md", draft)
                .content("draft.md.old", SECRET)
                .content("draft.md~", SECRET)
                .content("_drafts/a.txt", SECRET)
                .content("box/index.md", page(SECRET, "encrypt: home"))
                .content("box/a.txt", SECRET)
                .content("_comments/waiting/a.md/1.txt", SECRET)
                .write("vendor/later.md", page(SECRET, "date: 2999-01-01"))
                .write("src/copy.md", draft)
                .write("src/secrets.toml", SECRET)
                .write("src/key", "-----BEGIN OPENSSH PRIVATE KEY-----\n" + SECRET)
                .write("old/.sheaf-files", "")
                .write("old/a.html", SECRET)
                .write(".env", SECRET);
        Path src = site.root().resolve("src");
        Files.createSymbolicLink(src.resolve("out.txt"), scratch.resolve("outside.txt"));
        Files.createSymbolicLink(src.resolve("up"), scratch);
        Files.createSymbolicLink(src.resolve("in.txt"), site.root().resolve("content/box/a.txt"));
        Files.createSymbolicLink(src.resolve("env.txt"), site.root().resolve(".env"));
        Files.createSymbolicLink(src.resolve("ini.txt"), site.root().resolve("site.ini"));
        Path data = Files.createDirectory(site.root().resolve("data"));
        Files.createSymbolicLink(data.resolve("box"), site.root().resolve("content/box"));
        Files.createSymbolicLink(data.resolve("ini.txt"), site.root().resolve("site.ini"));
        List<String> paths = List.of("""
                ../../outside.txt /../outside.txt draft.md draft.md.old draft.md~ _drafts/a.txt box/index.md box/a.txt
                _comments/waiting/a.md/1.txt far/later.md /vendor/later.md /src/copy.md /src/secrets.toml /src/key /old/a.html
                /.env /site.ini /src/out.txt /src/up/outside.txt /src/in.txt /src/env.txt /src/ini.txt
                /data/box/a.txt /data/ini.txt""".split("\\s+"));
        site.content("a.md", paths.stream().map(IncludeTest::include).collect(Collectors.joining()))
                .build();
        assertThat(site.has("/a/")).isTrue();
        assertThat(site.filesHolding(SECRET)).isEmpty();
        assertThat(site.messages())
                .filteredOn(message -> message.contains("is not included") && !message.contains("no such file"))
                .hasSameSizeAs(paths);
    }

    @Test
    void aPageThatBecomesADraftLeavesThoseThatIncludeIt() {
        site.content("b.md", SECRET).content("a.md", include("b.md")).built();
        assertThat(site.read("/a/")).contains(SECRET);
        site.content("b.md", page(SECRET, "draft: true")).assertEqualsCleanBuild();
        assertThat(site.filesHolding(SECRET)).isEmpty();
    }

    @Test
    void markupThatATemplateMakesReadsNoFile() {
        site.showing("{% markup page.vars.text as 'bbcode' %}")
                .write("a.txt", SECRET)
                .content("a.md", page("A", "text: '[include file=/a.txt][/include]'"))
                .build();
        assertThat(site.filesHolding(SECRET)).isEmpty();
        assertThat(site.messages()).anyMatch(message -> message.contains("cannot include a file"));
    }

    private static String include(String arguments) {
        return "::: include {file=" + arguments + "}\n:::\n\n";
    }
}
