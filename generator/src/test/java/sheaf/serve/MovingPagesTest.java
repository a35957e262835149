package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.testing.TestSite;

/** Each text is given once, with {@code «old→new»} wherever the move should change it. */
class MovingPagesTest {
    private static final Pattern CHANGE = Pattern.compile("«([^→]*)→([^»]*)»");

    @TempDir
    Path folder;

    private final Map<String, String> texts = new LinkedHashMap<>();
    private RunningSite site;

    @AfterEach
    void stop() {
        site.close();
    }

    private ApiClient start() throws IOException {
        site = new RunningSite(folder);
        for (var text : texts.entrySet()) {
            site.put("content/" + text.getKey(), CHANGE.matcher(text.getValue()).replaceAll("$1"));
        }
        return new ApiClient(site.editable().start(false).entrance());
    }

    private Map<?, ?> move(String from, String to) throws IOException {
        ApiClient api = start();
        Object confirm = from.startsWith("_drafts/")
                ? ((Map<?, ?>) api.error("page.move", "path", from, "to", to).get("data")).get("confirm")
                : null;
        Map<?, ?> result = api.call("page.move", "path", from, "to", to, "confirm", confirm);
        assertThat(site.file("content/" + from)).doesNotExist();
        for (var text : texts.entrySet()) {
            assertThat(Files.readString(site.file("content/" + (text.getKey().equals(from) ? to : text.getKey()))))
                    .isEqualTo(CHANGE.matcher(text.getValue()).replaceAll("$2"));
        }
        return result;
    }

    @Test
    void linksOfEveryKindFollowAndNothingElseChanges() throws IOException {
        texts.put("a.md", "---\ntitle: Ash\n«→redirect_from: [\"/a/\"]\n»---\n## Part\n\n[[«a→b c»#Part]] [[#Part]]\n");
        texts.put("a_z.md", "Another page.");
        texts.put("index.md", """
                ---
                note: "[[a]] and (a.md)"
                ---
                [[«a→b c»]], [[ «A→b c» |a]], ![[«a→b c»#Part]], [[«a.md→b c.md»]], [[Ash]], [[a_z]], a.md and (a.md).
                [a.md](«a.md→t/b%20c.md») [x](<«./a.md→./t/b%20c.md»#part> "a.md") [x](«@/a.md→@/t/b%20c.md») [x](«/a/→/t/b-c/»?q)
                [x](«a→t/b%20c») [x](«a\\.md→t/b%20c.md») [x][def] [x](https://example.com/a.md) \\[[a]]
                <a href="«a.md→t/b%20c.md»" title="a.md">a</a> <!-- [[a]] --> `[[a]] [x](a.md)`

                | [[«a→b c»\\|label]] |
                |---|

                ```
                [[a]] [x](a.md)
                ```

                    [[a]]

                [def]: «a.md→t/b%20c.md»

                {.column2}
                {..linkslist}
                a.md|«a.md→t/b%20c.md»
                """);
        texts.put("n/p.post", """
                [url=«../a.md→../t/b%20c.md»]a.md[/url] [url]«/a/→/t/b-c/»[/url]\r
                [wiki]«a→b c»[/wiki] [[«a→b c»]]
                [code]\r
                [[a]]\r
                [/code]\r
                ;// [[a]]\r
                """);
        texts.put("_drafts/d.md", "[[«a→b c»]]");
        texts.put("_site.md", "{.footer}\n[[«a→b c»]]");
        Map<?, ?> result = move("a.md", "t/b c.md");
        assertThat(result.get("rewritten")).isEqualTo(List.of("_drafts/d.md", "_site.md", "index.md", "n/p.post"));
        assertThat(result.get("unfinished")).isEqualTo(List.of());
        assertThat(result.get("problems")).isEqualTo(List.of());
        assertThat(site.get("/a/").body()).contains("/t/b-c/");
    }

    @Test
    void itsOwnLinksStillLeadWhereTheyDid() throws IOException {
        texts.put("n/a.md", """
                ---
                image: «./pic.png→../../n/pic.png»
                «→redirect_from: ["/n/a/"]
                »---
                ![](«pic.png→../../n/pic.png») [x](«b.md→../../n/b.md») [x](«../b/→../../../n/b/») [[«b→n/b»]] [x](/n/b/) [x](#top)
                [x](«../../feed.xml→../../../feed.xml») [[gone]] [x](«a.md→a.md»)
                """);
        texts.put("n/pic.png", "");
        texts.put("n/b.md", "[[a]] [[«n/a→x/y/a»]]");
        texts.put("x/y/b.md", "");
        move("n/a.md", "x/y/a.md");
    }

    @Test
    void theNewNameTakesNoLinksFromAnotherPage() throws IOException {
        texts.put("a.md", "---\npermalink: /fixed/\n---\n");
        texts.put("far/oak.md", "");
        texts.put("n/p.md", "[[«oak→far/oak»]] [[«a→oak»]] [x](/fixed/)");
        move("a.md", "n/oak.md");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«→---\nredirect_from: [\"/a/\"]\n---\n»Text",
                "---\nredirect_from: «/old/→[\"/a/\", /old/]» # why\n---\n",
                "---\nRedirect_From: [«→\"/a/\", »/old/]\n---\n",
                "---\nredirect_from:\n«→  - \"/a/\"\n»  - /old/\ntitle: T\n---\n",
                "---\naliases: [/a/]\n---\n",
                "+++\n«→redirect_from = [\"/a/\"]\n»[extra]\nb = 1\n+++\n",
                "+++\nredirect_from = [«→\"/a/\"»]\n+++\n"
            })
    void theOldUrlRedirects(String text) throws IOException {
        texts.put("a.md", text);
        move("a.md", "b.md");
        assertThat(site.get("/a/").body()).contains("/b/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«→---\ndate: 2024-03-01\nredirect_from: [\"/thaw/\"]\n---\n»Text",
                "---\ndate:«→ 2024-03-01»\n«→redirect_from: [\"/thaw/\"]\n»---\n",
                "+++\n«→redirect_from = [\"/thaw/\"]\ndate = 2024-03-01\n»[extra]\nb = 1\n+++\n"
            })
    void aDateThatOnlyTheOldNameGaveIsWrittenIn(String text) throws IOException {
        texts.put("2024-03-01-thaw.md", text);
        move("2024-03-01-thaw.md", "melt.md");
        assertThat(site.get("/feed.xml").body()).contains("melt", "2024-03-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\nredirect_from: [\"«/b/→/a/»\"]\n---\n",
                "---\nredirect_from: [«/b/→\"/a/\"», /b/c/]\n---\n/b/",
                "---\nredirect_from:\n  - «/b/→\"/a/\"»\n  - /old/\n---\n"
            })
    void aPageThatMovesBackDoesNotRedirectToItself(String text) throws IOException {
        texts.put("a.md", text);
        assertThat(move("a.md", "b.md").get("unfinished")).isEqualTo(List.of());
    }

    @Test
    void theOldUrlsThatCannotRedirectAreReported() throws IOException {
        texts.put("trees/index.md", "Trees");
        texts.put("trees/oak.md", "---\nredirect_from: /woods/\n---\n");
        assertThat(move("trees/index.md", "woods.md").get("unfinished").toString())
                .contains(
                        "/trees/, does not redirect, since a list of pages is there now",
                        "no longer redirects, since woods.md is there");
    }

    @Test
    void aNameThatALinkCannotSpellIsRefused() throws IOException {
        texts.put("a.md", "");
        texts.put("p.md", "[[a]] [t](a.md)");
        assertThat(start().error("page.move", "path", "a.md", "to", "x]y.md").toString())
                .contains("a link in p.md");
        assertThat(TestSite.tree(site.file("content"))).isEqualTo(texts);
    }

    @Test
    void definitionsFollowThoughNoLinkUsesThem() throws IOException {
        texts.put("_drafts/a.md", "");
        texts.put("p.md", "[[«a→b»]]\n\n```\n[c]: _drafts/a.md\n```\n\n[a]: «_drafts/a.md→b.md» 'A'\n");
        assertThat(move("_drafts/a.md", "b.md").get("unfinished")).isEqualTo(List.of());
    }

    @Test
    void aPageWithAnErrorIsReported() throws IOException {
        texts.put("_drafts/a.md", "");
        texts.put("bad.md", "---\ntitle: [x\n---\n[[a]]");
        assertThat(move("_drafts/a.md", "b.md").get("unfinished").toString()).contains("content/bad.md");
    }

    @Test
    void commentsLeftAtTheNewPathAreReported() throws IOException {
        texts.put("_drafts/a.md", "");
        texts.put("_comments/approved/b.md/old.txt", "sheaf-comment: 1\nname: Wren\ndate: 2025-03-01\n\nHello");
        assertThat(move("_drafts/a.md", "b.md").get("unfinished").toString()).contains("comments of a page");
    }

    @Test
    void aFoldersOwnPageKeepsItsLinksToThePagesInIt() throws IOException {
        texts.put("trees/index.md", "[oak](«→trees/»oak.md)");
        texts.put("trees/oak.md", "[up](«index→../woods».md)");
        move("trees/index.md", "woods.md");
    }

    @Test
    void linksInPrivatePagesFollow() throws IOException {
        texts.put("oak.md", "«→---\nredirect_from: [\"/oak/\"]\n---\n»Oak");
        texts.put("diary.md", "---\nencrypt: home\n---\n[[«oak→elm»]] [it](«oak→elm».md)");
        move("oak.md", "elm.md");
    }

    @Test
    void linksToAndFromAPrivatePageFollowIt() throws IOException {
        texts.put("safe/_index.md", "---\nencrypt: home\n---\n[[«diary→journal»]]");
        texts.put("safe/diary.md", "[oak](«→../»../oak.md)");
        texts.put("oak.md", "[mine](safe/«diary→old/journal».md)");
        move("safe/diary.md", "safe/old/journal.md");
    }

    @Test
    void aMoveThatWouldPublishAPrivatePageIsRefused() throws IOException {
        texts.put("safe/index.md", "---\nencrypt: home\n---\n");
        texts.put("safe/diary.md", "Secret");
        ApiClient api = start();
        for (String path : texts.keySet()) {
            assertThat(api.error("page.move", "path", path, "to", "out.md").get("message"))
                    .asString()
                    .contains("safe/diary.md would no longer be private");
        }
        assertThat(site.file("content/out.md")).doesNotExist();
    }

    @Test
    void aMoveThatWouldBreakTheSiteIsRefused() throws IOException {
        texts.put("a.md", "A");
        texts.put("b.md", "B");
        ApiClient api = start();
        for (String to : List.of("b.md", "B!.md", "b/index.md", "c.post", "_comments/a.md")) {
            assertThat(api.error("page.move", "path", "a.md", "to", to).get("code"))
                    .as(to)
                    .isEqualTo(3L);
        }
        assertThat(TestSite.tree(site.file("content"))).isEqualTo(texts);
    }
}
