package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** Who gets into the editor, and where it may write. */
class EditorAccessTest {
    private static final byte[] SAVE = """
            {"jsonrpc": "2.0", "id": 1, "method": "page.save", "params": {"path": "new.md", "source": "x"}}""".getBytes(UTF_8);
    private static final String JSON = "application/json";

    @TempDir
    Path folder;

    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void writeSite() throws IOException {
        site = new RunningSite(folder.resolve("site")).editable();
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private void start() {
        api = new ApiClient(site.start(false).entrance());
    }

    private SortedMap<String, String> files() {
        SortedMap<String, String> files = TestSite.tree(folder);
        files.keySet().removeIf(path -> path.startsWith("site/.sheaf/"));
        return files;
    }

    @Test
    void theLinkGivesACookieAndNothingElseLetsAnyoneIn() throws IOException {
        site.put("content/a.md", "Text");
        start();
        for (String path : List.of(
                "edit",
                "pages",
                "history?path=a.md",
                "rpc",
                "editor/edit.js",
                "enter",
                "enter?token=x",
                "pages?token=" + api.token())) {
            assertThat(site.get("/_sheaf/" + path).status()).as(path).isEqualTo(401);
        }
        RunningSite.Reply entered = site.get("/_sheaf/enter?token=" + api.token());
        String header = entered.headers().stream()
                .filter(line -> line.startsWith("Set-Cookie: "))
                .findFirst()
                .orElseThrow();
        assertThat(header).contains("HttpOnly", "SameSite=Strict");
        assertThat(entered.headers()).contains("Location: /");
        String cookie = header.substring("Set-Cookie: ".length(), header.indexOf(';'));
        assertThat(site.get("/_sheaf/rpc", "Cookie: " + cookie).body()).contains("page.restore");
        assertThat(site.send("GET", "rebound.example", "/_sheaf/pages", api.bearer())
                        .status())
                .isEqualTo(403);

        var before = files();
        assertThat(api.post(SAVE, "Content-Type", JSON).statusCode()).isEqualTo(401);
        assertThat(api.post(SAVE, "Content-Type", JSON, "Cookie", cookie + "0").statusCode())
                .isEqualTo(401);
        assertThat(api.post(SAVE, "Content-Type", JSON, "Authorization", "Bearer")
                        .statusCode())
                .isEqualTo(401);
        assertThat(api.post(SAVE, "Content-Type", "text/plain", "Cookie", cookie)
                        .statusCode())
                .isEqualTo(415);
        for (String origin : List.of("http://other.example", "http://127.0.0.1:1", "null")) {
            assertThat(api.post(SAVE, "Content-Type", JSON, "Cookie", cookie, "Origin", origin)
                            .statusCode())
                    .isEqualTo(403);
        }
        assertThat(api.post(new byte[] {'"', (byte) 0xE9, '"'}, "Content-Type", JSON, "Cookie", cookie)
                        .statusCode())
                .isEqualTo(400);
        assertThat(files()).isEqualTo(before);
        assertThat(api.post(SAVE, "Content-Type", JSON, "Cookie", cookie, "Origin", site.url(""))
                        .body())
                .contains("/new/");
    }

    @Test
    void onlyTheAuthorHasThePermissionAndTheLinks() throws IOException {
        site.put("content/notes/a.md", "[[New one#Part]] [b](../b.md) ![[lost.png]]")
                .put(
                        "templates/page.html",
                        "{% cache %}{% if permission:'edit' %}may{% else %}cannot{% endif %}{% endcache %} ${page.html}")
                .put(
                        "logic/site.xml",
                        "<sheaf><url route='/who/' view='#who'/><view libname='who' template='who.html'/></sheaf>")
                .put(
                        "templates/who.html",
                        "${permission:'edit' ? 'author' : 'visitor'} ${permission:'admin' ? 'admin' : 'only'}");
        start();
        assertThat(site.get("/notes/a/", api.bearer()).body())
                .startsWith("may")
                .contains(
                        "/_sheaf/edit?path=notes/a.md",
                        "/_sheaf/edit?path=notes/New%20one.md",
                        "/_sheaf/edit?path=b.md")
                .doesNotContain("path=notes/lost");
        assertThat(site.get("/notes/a/").body()).startsWith("cannot").doesNotContain("_sheaf");
        assertThat(site.get("/who/", api.bearer()).body()).startsWith("author only");
        assertThat(site.get("/who/").body()).isEqualTo("visitor only");

        var built = new TestSite(site.file("")).built();
        assertThat(built.filesHolding("_sheaf")).isEmpty();
        assertThat(built.filesHolding("sheaf-editor")).isEmpty();
    }

    @Test
    void noPathLinkOrImageLeadsOutOfTheContent() throws IOException {
        site.put("content/a.md", "Text").put("static/secret.md", "Secret").put("../outside/o.md", "Outside");
        Files.createSymbolicLink(site.file("content/out"), folder.resolve("outside"));
        Files.createSymbolicLink(site.file("content/link.md"), site.file("static/secret.md"));
        Files.createSymbolicLink(site.file("content/dangling.md"), folder.resolve("outside/new.md"));
        start();
        assertAllRefused(
                "",
                "../x.md",
                "b/../../x.md",
                folder + "/x.md",
                "..\\x.md",
                ".git/x.md",
                "b//x.md",
                "x\0.md",
                "x".repeat(300) + ".md",
                "out/o.md",
                "out/new/x.md",
                "link.md",
                "dangling.md",
                "x.html",
                "node_modules/x.md");
    }

    @Test
    void inAFolderOfNotesTheSitesOwnFoldersAreNotContent() throws IOException {
        site.put("a.md", "Text").put("built/.sheaf-files", "");
        start();
        assertAllRefused(
                "templates/x.md",
                "static/x.md",
                "content/x.md",
                "public/x.md",
                "built/x.md",
                ".history/x.md",
                "site.ini");
        assertThat(api.call("page.save", "path", "notes/b.md", "source", "B").get("url"))
                .isEqualTo("/notes/b/");
        assertThat(site.file("notes/b.md")).hasContent("B");
    }

    @Test
    void aMountedPageCannotBeEdited() throws IOException {
        site.put("content/a.md", "Text").put("docs/m.md", "[[a]]").put("site.ini", "[mounts]\ncontent/manual = docs\n");
        start();
        assertAllRefused("manual/m.md");
        assertThat(site.get("/manual/m/", api.bearer()).body())
                .contains("New page")
                .doesNotContain("path=manual");
        assertThat(api.call("page.move", "path", "a.md", "to", "b.md")
                        .get("unfinished")
                        .toString())
                .contains("content/manual/m.md");
    }

    private void assertAllRefused(String... paths) throws IOException {
        var before = files();
        for (String path : paths) {
            assertThat(List.of(
                            api.error("page.get", "path", path),
                            api.error("page.save", "path", path, "source", "x"),
                            api.error("page.delete", "path", path, "version", "1"),
                            api.error("page.move", "path", "a.md", "to", path),
                            api.error("page.move", "path", path, "to", "z.md"),
                            api.error("image.save", "path", path, "data", "R0lGODlhAQABAA==")))
                    .as(path)
                    .allMatch(error -> error.get("code").equals(3L));
        }
        assertThat(files()).isEqualTo(before);
    }
}
