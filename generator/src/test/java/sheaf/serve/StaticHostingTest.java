package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.diagnostic.SiteException;
import sheaf.serve.live.OutputLookup;

class StaticHostingTest {
    private static RunningSite site;

    @BeforeAll
    static void start(@TempDir Path root) throws Exception {
        site = new RunningSite(root)
                .settle("https://example.org/notes/")
                .put("secret.txt", "zqsecret")
                .put("content/a.md", "Page a.")
                .put("content/été.md", "Summer.")
                .put("content/404.md", "Our own apology.")
                .put("content/_drafts/b.md", "zqsecret")
                .put("static/digits.txt", "0123456789")
                .put("static/empty.txt", "")
                .put("static/long.txt", "0123456789".repeat(100_000))
                .put("static/100% [a];b+c.txt", "Odd name.");
        for (String name : List.of("a.css", "a.js", "a.SVG", "a.webm", "a.otf", "a.unknown")) {
            site.put("static/" + name, "x");
        }
        site.start(false);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void servesUnderTheBasePathAndLeavesTheOutputFolderAlone() throws IOException {
        assertThat(site.home()).isEqualTo(site.url("/notes/"));
        assertThat(site.get("/notes/a/").body()).contains("Page a.").doesNotContain("/_sheaf/");
        assertThat(site.get("/notes/feed.xml").body()).contains(site.home()).doesNotContain("example.org");
        assertThat(site.file("public")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "/, /notes/",
        "/notes, /notes/",
        "/notes/a, /notes/a/",
        "/notes/a?q=1%202, /notes/a/?q=1%202",
        "/notes/%C3%A9t%C3%A9, /notes/%C3%A9t%C3%A9/"
    })
    void redirectsToAFoldersSlash(String path, String location) throws IOException {
        var reply = site.get(path);
        assertThat(reply.status()).isEqualTo(302);
        assertThat(reply.headers()).contains("Location: " + location);
    }

    @ParameterizedTest
    @CsvSource({
        "a/, text/html; charset=utf-8",
        "a.css, text/css; charset=utf-8",
        "a.js, text/javascript; charset=utf-8",
        "a.SVG, image/svg+xml",
        "a.webm, video/webm",
        "a.otf, font/otf",
        "feed.xml, application/xml",
        "a.unknown, application/octet-stream"
    })
    void namesTheContentType(String path, String type) throws IOException {
        assertThat(site.get("/notes/" + path).headers()).contains("Content-Type: " + type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bytes=2-4     | 206 | 234        | Content-Range: bytes 2-4/10
            bytes=7-      | 206 | 789        | Content-Range: bytes 7-9/10
            bytes=-2      | 206 | 89         | Content-Range: bytes 8-9/10
            bytes=8-99    | 206 | 89         | Content-Range: bytes 8-9/10
            bytes=10-     | 416 | ''         | Content-Range: bytes */10
            bytes=0-1,5-6 | 200 | 0123456789 | Accept-Ranges: bytes
            lines=1-2     | 200 | 0123456789 | Accept-Ranges: bytes
            """)
    void answersRanges(String range, int status, String body, String header) throws IOException {
        var reply = site.get("/notes/digits.txt", "Range: " + range);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.body()).isEqualTo(body);
        assertThat(reply.headers()).contains(header);
    }

    @Test
    void servesFilesOfAnyNameAndSize() throws IOException {
        assertThat(site.get("/notes/100%25%20[a];b+c.txt").body()).isEqualTo("Odd name.");
        assertThat(site.get("/notes/empty.txt").headers()).contains("HTTP/1.1 200 OK", "Content-Length: 0");
        assertThat(site.get("/notes/long.txt").body()).hasSize(1_000_000);
    }

    @Test
    void answersHeadWithNoBodyAndRefusesToWrite() throws IOException {
        var head = site.send("HEAD", "localhost", "/notes/long.txt");
        assertThat(head.headers()).contains("HTTP/1.1 200 OK", "Content-Length: 1000000");
        assertThat(head.body()).isEmpty();
        assertThat(site.send("POST", "localhost", "/notes/a/").status()).isEqualTo(405);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/notes/none/",
                "/a/",
                "/notes/A/",
                "/notes/digits.txt/",
                "/notes/.sheaf-files",
                "/_sheaf/missing.html"
            })
    void showsTheSitesOwn404Page(String path) throws IOException {
        var reply = site.get(path);
        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.body()).contains("Our own apology.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/notes/site.ini",
                "/notes/b/",
                "/notes/.sheaf/site.db",
                "/notes/../secret.txt",
                "/notes/../../../secret.txt",
                "/notes/%2e%2e/%2e%2e/%2e%2e/secret.txt",
                "/notes/..%2f..%2f..%2fsecret.txt",
                "/notes/%252e%252e/secret.txt",
                "/notes/..\\..\\secret.txt",
                "/notes/a/../.sheaf-files",
                "/notes//a",
                "/notes/%00",
                "/notes/%zz",
                "/_sheaf/changes?since=%zz",
                "/_sheaf/changes"
            })
    void servesNothingElse(String path) throws IOException {
        var reply = site.get(path);
        assertThat(reply.status()).isIn(400, 404);
        assertThat(reply.body()).doesNotContain("zqsecret", "Exception");
    }

    @Test
    void followsNoLinkOutOfTheOutput(@TempDir Path folder) throws IOException {
        Path output = Files.createDirectory(folder.resolve("output"));
        Files.createSymbolicLink(output.resolve("link.txt"), Files.createFile(folder.resolve("secret.txt")));
        assertThat(OutputLookup.of(output, "/", "/link.txt")).isInstanceOf(OutputLookup.Missing.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/notes/a/", "/_sheaf/changes?since=0"})
    void refusesAForeignHost(String path) throws IOException {
        assertThat(site.send("GET", "elsewhere.example", path).status()).isEqualTo(403);
    }

    @Test
    void saysThatAPortIsBusy(@TempDir Path other) {
        int port = URI.create(site.home()).getPort();
        assertThatThrownBy(() -> PreviewServer.ofSite(
                        other, new PreviewOptions("127.0.0.1", port, false, false, false, null), site))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining("port " + port + " is in use");
    }
}
