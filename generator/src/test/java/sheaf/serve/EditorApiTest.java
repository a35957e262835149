package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** Saving, previewing and restoring, in a server that does not watch. */
class EditorApiTest {
    @TempDir
    Path folder;

    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start() throws IOException {
        site = new RunningSite(folder).settle("https://example.org/wiki/").put("content/a.md", "One [[b]]\n");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aSaveAnswersOnceTheSiteShowsIt() throws IOException {
        assertThat(api.call("page.save", "path", "new/b.md", "source", "Two").get("url"))
                .isEqualTo("/wiki/new/b/");
        assertThat(site.get("/wiki/a/").body()).contains("href=\"/wiki/new/b/\"");
        api.call("page.save", "path", "_drafts/c.md", "source", "# Sea");
        assertThat(api.each("title", "page.list")).containsExactly("Sea", "a", "b");
        assertThat(api.each("url", "page.list")).containsExactly(null, "/wiki/a/", "/wiki/new/b/");
        assertThat(site.file("content/new")).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void aStaleSaveGetsTheFilesTextAndChangesNothing() throws IOException {
        Object version = api.version("a.md");
        site.put("content/a.md", "Theirs");
        assertThat(api.error("page.save", "path", "a.md", "source", "Mine", "version", version)
                        .get("data"))
                .isEqualTo(Map.of("source", "Theirs", "version", api.version("a.md")));
        assertThat(api.error("page.save", "path", "a.md", "source", "Mine").get("code"))
                .isEqualTo(1L);
        assertThat(api.error("page.delete", "path", "a.md", "version", version).get("code"))
                .isEqualTo(1L);
        assertThat(api.error("page.save", "path", "gone.md", "source", "Mine", "version", version)
                        .get("code"))
                .isEqualTo(1L);
        assertThat(site.file("content/a.md")).hasContent("Theirs");
        assertThat(site.file(".history")).doesNotExist();
    }

    @Test
    void aSaveKeepsEncodingLineEndsAndPermissions() throws IOException {
        Path file = Files.writeString(site.file("content/a.md"), "\uFEFFCafé\r\n", StandardCharsets.UTF_16LE);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertThat(api.call("page.get", "path", "a.md").get("source")).isEqualTo("Café\n");
        assertThat(api.overwrite("a.md", "Café\r\n日本\n").get("encoding")).isEqualTo("UTF-16LE");
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFCafé\r\n日本\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aPageWithAnErrorIsSavedAndCanBeMended() throws IOException {
        assertThat(api.overwrite("a.md", "---\ndate: 03/02/2024\n---\n")
                        .get("problems")
                        .toString())
                .contains("severity=error", "line=2");
        assertThat(site.get("/_sheaf/pages", api.bearer()).body()).contains("path=a.md");
        assertThat(api.overwrite("a.md", "Mended").get("problems")).isEqualTo(List.of());
    }

    @Test
    void theHistoryOutlivesAMoveADeleteAndTheStore() throws IOException {
        api.overwrite("a.md", "Two [[b]]\n");
        api.overwrite("a.md", "Two [[b]]\n");
        api.call("page.move", "path", "a.md", "to", "c.md");
        api.call("page.delete", "path", "c.md", "version", api.version("c.md"));
        assertThat(site.get("/wiki/c/").status()).isEqualTo(404);
        site.close();
        TestSite.deleteTree(site.file(".sheaf"));
        api = new ApiClient(site.start(false).entrance());

        assertThat(api.each("action", "page.history", "path", "c.md")).containsExactly("delete", "move", "save");
        assertThat(site.get("/_sheaf/pages", api.bearer()).body()).contains("history?path=c.md");
        assertThat(site.get("/_sheaf/history?path=c.md&revision=1", api.bearer())
                        .body())
                .contains("<del><b>One</b> [[b]]</del>", "<ins><b>Two</b> [[b]]</ins>");
        assertThat(api.error("page.restore", "path", "other.md", "revision", 1L).get("code"))
                .isEqualTo(2L);
        api.call("page.restore", "path", "c.md", "revision", 1L);
        assertThat(site.get("/wiki/c/").body()).contains("One");
    }

    @Test
    void nothingIsOverwrittenThatTheHistoryCannotKeep() throws IOException {
        site.put(".history/history.db", "damaged ".repeat(100));
        assertThat(api.error("page.save", "path", "a.md", "source", "Two", "version", api.version("a.md"))
                        .get("message")
                        .toString())
                .contains(".history/history.db", "move it away");
        assertThat(site.file("content/a.md")).hasContent("One [[b]]\n");
    }

    @Test
    void aPreviewUsesTheSiteAndWritesNothing() throws IOException {
        site.put("templates/markupchunks/shout.html", "<strong>${upper:chunk.text} ${page.vars.mood}</strong>");
        api.call("site.build");
        var before = TestSite.tree(folder);
        String text =
                "---\ndraft: true\nmood: glad\n---\n# Unsaved\n\n![[a]]\n\n[[#Part]] [[c]]\n\n## Part\n\n{..shout} hello\n";
        Map<?, ?> preview = api.call("markup.render", "path", "b.md", "source", text);
        assertThat(preview.get("html").toString())
                .contains("<h1>Unsaved</h1>", "One <a href=\"/wiki/b/\">", "href=\"#part\"", "HELLO glad");
        assertThat(preview.get("problems").toString()).contains("line=9");
        assertThat(api.call("markup.render", "path", "a.post", "source", "x")
                        .get("problems")
                        .toString())
                .contains("both have the URL");
        assertThat(api.call("markup.render", "source", "---\na: [\n---\n").get("html"))
                .isNull();
        assertThat(TestSite.tree(folder)).isEqualTo(before);
    }

    @Test
    void aPrivatePageHasAPreviewAndAUrl() throws IOException {
        String source = "---\nencrypt: home\n---\nMy *secret*";
        assertThat(api.call("markup.render", "path", "diary.md", "source", source)
                        .get("html"))
                .asString()
                .contains("<em>secret</em>");
        assertThat(api.call("page.save", "path", "diary.md", "source", source).get("url"))
                .asString()
                .endsWith("/diary/");
    }

    @Test
    void anImageIsKnownByItsBytesAndNamedSafely() throws IOException {
        String gif = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";
        Map<?, ?> saved = api.call("image.save", "path", "n/p.post", "name", "../../My shot.html", "data", gif);
        assertThat(saved.get("path").toString()).matches("n/my-shot-[0-9a-f]{8}\\.gif");
        assertThat(saved.get("markup").toString()).startsWith("[img]my-shot-");
        assertThat(site.get("/wiki/" + saved.get("path")).status()).isEqualTo(404);
        api.call("page.save", "path", "n/p.post", "source", saved.get("markup"));
        assertThat(site.get("/wiki/" + saved.get("path")).status()).isEqualTo(200);
        assertThat(api.call("image.save", "path", "n/p.post", "name", "My shot", "data", gif))
                .isEqualTo(saved);
        String svg = Base64.getEncoder().encodeToString("<svg/>".getBytes(UTF_8));
        assertThat(api.error("image.save", "path", "a.md", "name", "a.png", "data", svg)
                        .get("code"))
                .isEqualTo(3L);
    }

    @Test
    void differencesShowAFewLinesAroundEachChangeAndStayText() throws IOException {
        String same = "1\n2\n3\n4\n5\n6\n7\n8\n";
        Map<?, ?> result = api.call("text.diff", "before", "a\n" + same, "after", same + "<i>\n");
        assertThat((List<?>) result.get("lines"))
                .<Object>extracting(line -> ((Map<?, ?>) line).get("kind"))
                .containsExactly("removed", "same", "same", "same", "gap", "same", "same", "same", "added");
        assertThat(result.get("html").toString()).contains("<ins>&lt;i&gt;</ins>");
    }

    @Test
    void theManualDescribesEveryMethod() throws IOException {
        List<String> methods = Pattern.compile("\\b(page|site|markup|text|image)\\.[a-z]+")
                .matcher(site.get("/_sheaf/rpc", api.bearer()).body())
                .results()
                .map(found -> "| `" + found.group() + "` |")
                .toList();
        assertThat(methods).hasSizeGreaterThan(10);
        assertThat(Files.readString(Path.of("../docs/editing.md"))).contains(methods);
    }
}
