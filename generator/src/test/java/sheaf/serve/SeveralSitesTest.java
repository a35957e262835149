package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.serve.RunningSite.Reply;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.SiteAddress;
import sheaf.testing.Eventually;

class SeveralSitesTest implements PreviewListener {
    private final List<SiteAddress> addresses = new CopyOnWriteArrayList<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();

    @TempDir
    Path root;

    private PreviewServer server;
    private int port;

    @BeforeEach
    void makeTwoSites() throws IOException {
        put("elm/content/index.md", "Elm's home");
        put("oak/content/index.md", "Oak's home");
        put("sites/elm.ini", "[service]\nlocation = ../elm\n");
        put("sites/oak.ini", "[service]\nlocation = ../oak\ndomains = Oak.test, www.oak.test\n  chêne.test\n");
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void choosesTheSiteByHost() throws IOException {
        put("sites/notes.txt", "not a site");
        put("sites/.#oak.ini", "an editor's lock");
        start(false);
        assertThat(addresses)
                .extracting(SiteAddress::home)
                .containsExactly("http://elm.localhost:" + port + "/", "http://oak.test:" + port + "/");
        assertThat(get("elm.localhost", "/").body()).contains("s home", "Elm").doesNotContain("Oak");
        for (String host : List.of("oak.test", "WWW.oak.test:80", "oak.test.", "xn--chne-hpa.test")) {
            assertThat(get(host, "/").body()).as(host).contains("Oak");
        }
        for (String host : List.of("127.0.0.1", "localhost", "sub.oak.test", "elsewhere.test")) {
            assertThat(get(host, "/").status()).as(host).isEqualTo(403);
        }
        assertThat(messages).isEmpty();
    }

    @Test
    void buildsEverySiteOnTheSameThreads() throws IOException {
        for (int i = 0; i <= Runtime.getRuntime().availableProcessors(); i++) {
            put("site" + i + "/index.md", "Home");
            put("sites/site" + i + ".ini", "[service]\nlocation = ../site" + i + "\n");
        }
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        start(false);
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        assertThat(started)
                .filteredOn(thread -> thread.getName().equals("sheaf-worker"))
                .hasSizeBetween(1, Runtime.getRuntime().availableProcessors());
    }

    @Test
    void takesTheOriginFromTheFileAndThePathFromTheSite() throws IOException {
        put("oak/site.ini", "[site]\nbase_url = https://elsewhere.test/tree/\n");
        put("sites/oak.ini", "[service]\nlocation = ../oak\ndomains = oak.test\norigin = https://oak.test\n");
        start(false);
        assertThat(addresses.get(1).home()).isEqualTo("https://oak.test/tree/");
        assertThat(get("oak.test", "/tree/sitemap.xml").body()).contains("<loc>https://oak.test/tree/</loc>");
    }

    @Test
    void givesATokenToAFormThatPostsToTheOriginOfAProxy() throws IOException {
        put("oak/static/form.html", "<form method='post' action='https://oak.test/send/'></form>");
        start(false);
        assertThat(get("oak.test", "/form.html", "X-Forwarded-Proto: https").body())
                .contains(CsrfTokens.FIELD);
        assertThat(get("oak.test", "/form.html").body()).doesNotContain(CsrfTokens.FIELD);
    }

    @Test
    void warnsOnceOfEditorsBeyondLoopbackAndAnswersNoMoreHosts() throws IOException {
        start(new PreviewOptions("0.0.0.0", 0, false, false, true, null));
        assertThat(messages).singleElement().asString().contains("Sheaf has no TLS");
        assertThat(get("oak.test", "/").status()).isEqualTo(200);
        assertThat(get("192.0.2.7", "/").status()).isEqualTo(403);
    }

    @Test
    void followsALinkToAFileAndStartsItsLocationThere() throws IOException {
        put("ash/content/index.md", "Ash's home");
        put("ash/deploy/any.ini", "[service]\nlocation = ..\n");
        Files.createSymbolicLink(root.resolve("sites/ash.ini"), root.resolve("ash/deploy/any.ini"));
        Files.createSymbolicLink(root.resolve("sites/gone.ini"), root.resolve("nowhere.ini"));
        start(false);
        assertThat(get("ash.localhost", "/").body()).contains("Ash");
        assertThat(messages).singleElement().asString().contains("gone.ini: error: cannot read this");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                             | yew.ini: error: this file does not say where
            location = ../yew                              | yew.ini:1:1: error: this setting is under no heading
            [site]~title = Yew                             | yew.ini:1:1: error: [site] means nothing
            [service]~location                             | yew.ini:2:1: error: this line is not a setting
            [service]~locaton = ../yew                     | Did you mean "location"?
            [service]~location = ../yew                    | yew.ini:2:1: error: there is no folder
            [service]~location = ../oak/content/..         | yew.ini:2:1: error: oak.ini serves this folder already
            [service]~location = ..~domains = OAK.test     | yew.ini:3:1: error: oak.ini has the domain oak.test
            [service]~location = ..~domains = yew.test:80  | yew.ini:3:1: error: "yew.test:80" is not a host name
            [service]~location = ..~domains = *.yew.test   | is not a host name
            [service]~location = ..~domains = yew..test    | is not a host name
            [service]~location = ..~origin = yew.test      | yew.ini:3:1: error: "yew.test" is not an origin
            [service]~location = ..~origin = http://y/path | is not an origin
            """)
    void reportsAFaultyFileAndServesTheOthers(String lines, String message) throws IOException {
        put("sites/yew.ini", lines.replace('~', '\n'));
        start(false);
        assertThat(messages).singleElement().asString().contains(message);
        assertThat(addresses).hasSize(2);
        assertThat(get("oak.test", "/").body()).contains("Oak");
    }

    @Test
    void bringsBackASiteWhoseBuildIsMended() throws IOException {
        put("oak/site.ini", "[site\n");
        start(true);
        assertThat(get("oak.test", "/").status()).isEqualTo(500);
        assertThat(get("elm.localhost", "/").status()).isEqualTo(200);
        put("oak/site.ini", "[site]\n");
        answers("oak.test", 200);
    }

    @Test
    void startsASiteWhenItsFolderAppears() throws IOException {
        put("sites/yew.ini", "[service]\nlocation = ../yew\n");
        start(true);
        assertThat(get("yew.localhost", "/").status()).isEqualTo(503);
        Files.move(put("sapling/index.md", "Yew's home").getParent(), root.resolve("yew"));
        answers("yew.localhost", 200);
        Eventually.holds("its address is given", () -> addresses.size() == 3);
        assertThat(messages).hasSize(1);
    }

    @Test
    void followsTheFilesAsTheyComeChangeAndGo() throws IOException {
        start(true);
        put("sites/elm.ini", "[service]\nlocation = ../elm\ndomains = oak.test\n");
        put("sites/oak.ini", "[service]\nlocation = ../oak\ndomains = elm.localhost\n");
        Eventually.holds(
                "the domains are swapped",
                () -> get("oak.test", "/").body().contains("Elm")
                        && get("elm.localhost", "/").body().contains("Oak"));
        assertThat(get("www.oak.test", "/").status()).isEqualTo(403);
        Files.delete(root.resolve("sites/elm.ini"));
        answers("oak.test", 403);
    }

    @Test
    void leavesARunningSiteAloneWhenItsFileBreaksOrAnotherClaimsItsDomain() throws IOException {
        start(true);
        put("sites/oak.ini", "[service\n");
        put("sites/ash.ini", "[service]\nlocation = ../ash\ndomains = oak.test\n");
        Eventually.holds("the claim is refused", () -> messages.toString().contains("has the domain oak.test"));
        assertThat(get("oak.test", "/").body()).contains("Oak");
    }

    @Test
    void hasOpenPagesConnectAgainWhenTheirSiteRestarts() throws IOException {
        start(true);
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write("GET /_sheaf/builds HTTP/1.0\r\nHost: oak.test\r\n\r\n".getBytes(UTF_8));
            var stream = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            assertThat(stream.readLine()).contains("200");
            put("sites/oak.ini", "[service]\nlocation = ../oak\ndomains = oak.test\n");
            Eventually.holds("the stream ends", () -> stream.readLine() == null);
        }
    }

    @Test
    void givesEachSiteItsDraftsAndAnEditorWithItsOwnToken() throws IOException {
        put("oak/content/acorn.md", "---\ndraft: true\n---\nSoon");
        start(new PreviewOptions("127.0.0.1", 0, false, true, true, null));
        assertThat(get("oak.test", "/acorn/").status()).isEqualTo(200);
        String oak = new ApiClient(addresses.get(1).entrance()).bearer();
        assertThat(get("oak.test", "/_sheaf/pages", oak).body()).contains("acorn.md");
        assertThat(get("elm.localhost", "/_sheaf/pages", oak).status()).isEqualTo(401);
    }

    @Test
    void logsLinksBetweenSitesButNotBetweenTheDomainsOfOne() throws IOException {
        Path log = root.resolve("links.log");
        start(new PreviewOptions("127.0.0.1", 0, false, false, false, log));
        get("oak.test", "/", "Referer: https://www.oak.test/");
        get("elsewhere.test", "/", "Referer: https://www.oak.test/");
        get("elm.localhost", "/", "Referer: https://www.oak.test/");
        assertThat(Files.readAllLines(log))
                .singleElement()
                .asString()
                .endsWith("from \"https://www.oak.test/\" to \"http://elm.localhost/\" 200");
    }

    @Test
    void refusesToServeNothingUnlessItWatches() throws IOException {
        Files.delete(root.resolve("sites/elm.ini"));
        Files.delete(root.resolve("sites/oak.ini"));
        assertThatThrownBy(() -> start(false))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining("no site here that can be served");
        start(true);
        assertThat(messages).singleElement().asString().contains("warning: there is no site");
        put("sites/oak.ini", "[service]\nlocation = ../oak\n");
        Eventually.holds("the site starts", () -> addresses.size() == 1);
    }

    private void start(boolean watch) {
        start(new PreviewOptions("127.0.0.1", 0, watch, false, false, null));
    }

    private void start(PreviewOptions options) {
        server = PreviewServer.ofSites(root.resolve("sites"), options, this);
        port = addresses.isEmpty() ? 0 : URI.create(addresses.get(0).home()).getPort();
    }

    private Path put(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }

    private Reply get(String host, String path, String... headers) throws IOException {
        return RunningSite.send(port, "GET", host, path, headers);
    }

    private void answers(String host, int status) {
        Eventually.holds(host + " answers " + status, () -> get(host, "/").status() == status);
    }

    @Override
    public void serving(List<SiteAddress> sites) {
        addresses.addAll(sites);
    }

    @Override
    public void built(BuildResult result) {}

    @Override
    public void trouble(Diagnostic diagnostic) {
        messages.add(new Problem(diagnostic, "").format());
    }
}
