package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a server with no editor does with visitors' comments. */
class SendingCommentsTest {
    private RunningSite site;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder).put("site.ini", Commenter.SETTINGS).put("content/oak.md", "Oak");
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private Commenter start() throws Exception {
        return new Commenter(site.start(false), "/oak/");
    }

    private List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.walk(site.file("content"))) {
            return files.filter(file -> file.toString().endsWith(".txt")).toList();
        }
    }

    @Test
    void aCommentWaitsInAFileOfItsOwnAndShowsNowhere() throws Exception {
        var reply = start().send("/oak/", "Zoë\ndate: 1999", "zfirst\r\n\r\nname: x");

        assertThat(reply.statusCode()).isEqualTo(303);
        assertThat(reply.headers().firstValue("Location")).contains("/oak/#sheaf:comment-sent");
        assertThat(kept()).hasSize(1);
        Path file = kept().get(0);
        assertThat(file).hasParent(site.file("content/_comments/waiting/oak.md"));
        assertThat(Files.readString(file))
                .matches("sheaf-comment: 1\nname: Zoë ?date: 1999\ndate: 2\\S+Z\nurl: /oak/\n\nzfirst\n\nname: x\n");

        site.close();
        assertThat(site.start(false).get("/oak/").body()).doesNotContain("zfirst");
        assertThat(site.get("/_comments/waiting/oak.md/" + file.getFileName()).status())
                .isEqualTo(404);
    }

    @Test
    void sendingTheSameTwiceKeepsOne() throws Exception {
        Commenter wren = start();
        wren.send("/oak/", "Wren", "Hello");
        assertThat(wren.send("/oak/", "Wren", "Hello").statusCode()).isEqualTo(303);
        assertThat(kept()).hasSize(1);
    }

    @Test
    void theyAreOffByDefault() throws Exception {
        site.settle("https://example.org/");
        assertThat(start().send("/oak/", "Wren", "Hello").statusCode()).isEqualTo(403);
        assertThat(site.get("/oak/").body()).doesNotContain("comment");
        assertThat(kept()).isEmpty();
    }

    @Test
    void pagesThatTakeNoneAllAnswerAlike() throws Exception {
        site.put("content/closed.md", "---\ncomments: closed\n---\n")
                .put("content/off.md", "---\ncomments: no\n---\n")
                .put("content/draft.md", "---\ndraft: true\n---\n");
        Commenter wren = start();
        for (String page : List.of("/closed/", "/off/", "/draft/", "/missing/", "/", "/404.html")) {
            assertThat(site.get(page).body()).as(page).doesNotContain("sheaf-comment");
            assertThat(wren.send(page, "Wren", "Hello").body())
                    .isEqualTo("No page at this address takes comments. You wrote:\n\nHello\n");
        }
        assertThat(kept()).isEmpty();
    }

    @Test
    void aForgedOneIsRefused() throws Exception {
        Commenter wren = start();
        assertThat(wren.send("/oak/", "Wren", "Hello", "Origin", "https://elsewhere.example")
                        .statusCode())
                .isEqualTo(403);
        assertThat(new Visitor(site)
                        .send("POST", "/oak/?sheaf-comment", "name=a&text=b")
                        .statusCode())
                .isEqualTo(403);
        assertThat(wren.post("/oak/", "name=a&text=b&homepage=c").statusCode()).isEqualTo(422);
        assertThat(kept()).isEmpty();
    }

    @Test
    void itsSizeIsLimited() throws Exception {
        Commenter wren = start();
        var page = Jsoup.parse(wren.send("/oak/", "<Wren>", "x".repeat(5001)).body());
        assertThat(page.select(".comments form").text()).contains("Use at most 5000 characters.");
        assertThat(page.select("input[name=name]").val()).isEqualTo("<Wren>");
        assertThat(wren.send("/oak/", "x".repeat(81), "Hello").statusCode()).isEqualTo(422);
        assertThat(wren.send("/oak/", "Wren", "\u202E").body()).contains("empty or too long");
        assertThat(wren.send("/oak/", "Wren", "x".repeat(66_000)).body()).contains("limit of 64 KiB");
        assertThat(kept()).isEmpty();
        assertThat(wren.send("/oak/", "樫".repeat(80), "樫".repeat(5000)).statusCode())
                .isEqualTo(303);
    }

    @Test
    void aSendersSixthIsRefusedInTheSitesLanguageAndItsTextIsNotLost() throws Exception {
        site.put("site.ini", Commenter.SETTINGS + "language = de\n");
        Commenter wren = start();
        for (int i = 0; i < 5; i++) {
            wren.send("/oak/", "Wren", "Number " + i);
        }
        var reply = new Commenter(site, "/oak/").send("/oak/", "Rook", "Sixth");

        assertThat(reply.statusCode()).isEqualTo(429);
        assertThat(Jsoup.parse(reply.body()).select(".form-errors").text()).contains("zehn Minuten");
        assertThat(Jsoup.parse(reply.body()).select("textarea").text()).isEqualTo("Sixth");
        assertThat(kept()).hasSize(5);
        assertThat(wren.send("/oak/", "Jay", "Behind a proxy", "X-Forwarded-For", "192.0.2.1")
                        .statusCode())
                .isEqualTo(303);
    }

    @Test
    void onlySoManyMayWait() throws Exception {
        Commenter wren = start();
        for (int i = 0; i < 500; i++) {
            site.put("content/_comments/waiting/elm.md/" + i + ".txt", "");
        }
        assertThat(wren.send("/oak/", "Wren", "Hello").statusCode()).isEqualTo(503);
        assertThat(kept()).hasSize(500);
    }

    @Test
    void noneIsWrittenThroughALink(@TempDir Path outside) throws Exception {
        Commenter wren = start();
        Files.createSymbolicLink(site.file("content/_comments"), outside);
        var reply = wren.send("/oak/", "Wren", "Hello");

        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.body()).contains("could not be saved", "Hello").doesNotContain("_comments");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void aSitesOwnFormTakesThePlaceOfTheThemes() throws Exception {
        site.put("logic/comments.xml", """
                <sheaf>
                  <form libname="form.comment" action="?sheaf-comment" xmlns="http://moyaproject.com/forms">
                    <input name="name"/><text-area name="text"/>
                    <input name="tree" label="Which tree is this?" required="yes" pattern="oak"/>
                  </form>
                </sheaf>
                """);
        Commenter wren = start();
        assertThat(wren.post("/oak/", "name=a&text=b&tree=elm").statusCode()).isEqualTo(422);
        assertThat(wren.post("/oak/", "name=a&tree=oak&text=" + "b".repeat(5001))
                        .statusCode())
                .isEqualTo(422);
        assertThat(wren.post("/oak/", "name=a&text=b&tree=oak").statusCode()).isEqualTo(303);
    }
}
