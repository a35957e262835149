package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModerationTest {
    private static final String ID = "oak.md/a.txt";

    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder).put("site.ini", Commenter.SETTINGS).put("content/oak.md", "Oak");
        put("waiting/" + ID, "zfirst");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private void put(String path, String text) throws IOException {
        site.put(
                "content/_comments/" + path, "sheaf-comment: 1\nname: <Wren>\ndate: 2025-03-01\nurl: /oak/\n\n" + text);
    }

    private List<Object> ids(String standing) throws IOException {
        return api.each("id", "comment.list", "standing", standing);
    }

    private Document screen(String query) throws IOException {
        return Jsoup.parse(site.get("/_sheaf/comments" + query, api.bearer()).body());
    }

    @Test
    void approvingShowsItAndRejectingTakesItOffButKeepsIt() throws IOException {
        byte[] bytes = Files.readAllBytes(site.file("content/_comments/waiting/" + ID));
        assertThat(api.each("url", "comment.list")).containsExactly("/oak/");

        api.call("comment.approve", "id", ID);
        assertThat(api.call("comment.approve", "id", ID).get("standing")).isEqualTo("approved");
        assertThat(site.get("/oak/").body()).contains("zfirst");
        assertThat(site.file("content/_comments/waiting")).isEmptyDirectory();

        api.call("comment.reject", "id", ID);
        assertThat(site.get("/oak/").body()).doesNotContain("zfirst");
        assertThat(ids("rejected")).containsExactly(ID);
        assertThat(site.file("content/_comments/rejected/" + ID)).hasBinaryContent(bytes);
    }

    @Test
    void oneNeverReplacesAnother() throws IOException {
        put("approved/" + ID, "zother");
        assertThat(api.error("comment.approve", "id", ID).get("code")).isEqualTo(1L);
        assertThat(api.each("text", "comment.list")).containsExactly("zfirst");
        assertThat(api.each("text", "comment.list", "standing", "approved")).containsExactly("zother");
    }

    @Test
    void anIdLeadsOnlyToAComment() throws IOException {
        site.put("content/notes.txt", "Mine");
        for (String id : List.of("../../notes.txt", "oak.md/../../../notes.txt", "oak.md", "oak.md/b.txt", "")) {
            assertThat(api.error("comment.reject", "id", id).get("code")).as(id).isEqualTo(2L);
        }
        assertThat(api.error("comment.list", "standing", "..").get("code")).isEqualTo(3L);
    }

    @Test
    void onlyTheAuthorLearnsOfThoseThatWait() throws IOException {
        assertThat(site.get("/_sheaf/comments").status()).isEqualTo(401);
        assertThat(site.get("/oak/").body()).doesNotContain("/_sheaf/comments");
        assertThat(site.get("/oak/", api.bearer()).body())
                .contains("Comments (1)")
                .doesNotContain("zfirst");
    }

    @Test
    void aMovedPageKeepsThemAll() throws Exception {
        put("approved/oak.md/b.txt", "zshown");
        put("rejected/oak.md/c.txt", "zspam");
        api.call("page.move", "path", "oak.md", "to", "trees/red oak.md");

        assertThat(ids("waiting")).containsExactly("trees/red oak.md/a.txt");
        assertThat(ids("approved")).containsExactly("trees/red oak.md/b.txt");
        assertThat(ids("rejected")).containsExactly("trees/red oak.md/c.txt");
        assertThat(site.get("/trees/red-oak/").body()).contains("zshown");

        api.call("page.save", "path", "oak.md", "source", "Another oak");
        assertThat(site.get("/oak/").body()).contains("Another oak").doesNotContain("zshown");
    }

    @Test
    void thoseOfAPageThatMovedAndWasDeletedDoNotGoToTheNextPageAtItsUrl() throws Exception {
        site.put(
                "content/_comments/approved/oak.md/b.txt",
                "sheaf-comment: 1\nname: Wren\ndate: 2025-03-01\nurl: /oak/\n\nzshown");
        api.call("page.move", "path", "oak.md", "to", "trees/oak.md");
        api.call("page.save", "path", "oak.md", "source", "Another oak");
        api.call("page.delete", "path", "trees/oak.md", "version", api.version("trees/oak.md"));

        assertThat(site.get("/oak/").body()).contains("Another oak").doesNotContain("zshown");
        assertThat(ids("approved")).containsExactly("trees/oak.md/b.txt");
    }

    @Test
    void oneThatIsSentToAPagesOldUrlReachesThePage() throws Exception {
        var wren = new Commenter(site, "/oak/");
        api.call("page.move", "path", "oak.md", "to", "elm.md");

        assertThat(wren.send("/oak/", "Wren", "Late").headers().firstValue("Location"))
                .hasValue("/elm/#sheaf:comment-sent");
        assertThat(ids("waiting")).hasSize(2).allMatch(id -> id.toString().startsWith("elm.md/"));
    }

    @Test
    void aDeletedPageFindsThemAgainWhenItIsRestored() throws IOException {
        api.call("comment.approve", "id", ID);
        api.call("page.delete", "path", "oak.md", "version", api.version("oak.md"));
        assertThat(api.each("url", "comment.list", "standing", "approved")).containsOnlyNulls();

        api.call(
                "page.restore",
                "path",
                "oak.md",
                "revision",
                api.each("revision", "page.history", "path", "oak.md").get(0));
        assertThat(site.get("/oak/").body()).contains("zfirst");
    }

    @Test
    void theScreenShowsVisitorsTextAsTextAndSaysWhatItCannotRead() throws IOException {
        put("waiting/oak.md/b.txt", "<script>x</script> ${site.title} [b]bold[/b]");
        site.put("content/_comments/waiting/oak.md/c.txt", "sheaf-comment: 2\n");
        Document screen = screen("");

        assertThat(screen.select("article .prose").text()).contains("<script>x</script> ${site.title} bold");
        assertThat(screen.select("article bdi").eachText()).containsOnly("<Wren>");
        assertThat(screen.select("article script")).isEmpty();
        assertThat(screen.select(".sheaf-unreadable").text()).contains("c.txt:1", "Use a newer Sheaf.");
    }

    @Test
    void aLongListComesInParts() throws IOException {
        for (int i = 0; i < 50; i++) {
            put("waiting/oak.md/" + i + ".txt", "More");
        }
        assertThat(screen("").select("article")).hasSize(50);
        assertThat(screen(screen("").select("[data-older]").attr("href")).select("article"))
                .hasSize(1);
    }

    @Test
    void aMountedPageUnderABasePathTakesThemToo() throws Exception {
        site.close();
        site.put("site.ini", Commenter.SETTINGS.replace(".org/", ".org/wood/") + "[mounts]\ncontent/manual = docs\n")
                .put("docs/björk.md", "Birch");
        api = new ApiClient(site.start(false).entrance());
        String page = "/wood/manual/bj%C3%B6rk/";

        assertThat(new Commenter(site, page)
                        .send(page, "Jay", "zmounted")
                        .headers()
                        .firstValue("Location"))
                .contains(page + "#sheaf:comment-sent");
        api.call("comment.approve", "id", ids("waiting").get(0));
        assertThat(site.get(page).body()).contains("zmounted");
    }
}
