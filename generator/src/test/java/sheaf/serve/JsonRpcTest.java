package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Browser;
import sheaf.testing.Eventually;

/** The manual's interface and a few more methods, over HTTP and from Chromium. */
class JsonRpcTest {
    private static final String JSON = "application/json";
    private static final String MORE = """
            <sheaf><macro libname="refuse"><rpc:error code="9">No ${why}</rpc:error></macro>
            <rpc:method name="deep" interface="#api"><doc>&lt;script></doc><call macro="refuse" let:why="'way'"/></rpc:method>
            <rpc:method name="titles" interface="#api"><return value="collect:[site.pages, 'title']"/></rpc:method>
            <rpc:method name="spin" interface="#api"><repeat><let a="'x' * 100000"/></repeat></rpc:method></sheaf>""";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private static String manual;
    private static RunningSite site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        manual = Files.readString(Path.of("../docs/json-rpc.md"));
        site = new RunningSite(folder)
                .put("content/index.md", "# Shore")
                .put("logic/api.xml", block("```xml\n"))
                .put("logic/more.xml", MORE)
                .start(true);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static String block(String opening) {
        int start = manual.lastIndexOf(opening) + opening.length();
        return manual.substring(start, manual.indexOf("```", start));
    }

    private static HttpResponse<String> post(String type, String body) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(site.url("/api/")))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String call(String method) throws IOException, InterruptedException {
        return post(JSON + "; charset=utf-8", "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"" + method + "\"}")
                .body();
    }

    @Test
    void theManualsCallsGetItsReplies() {
        assertThat(Pattern.compile("--> (.*)\n<-- (.*)").matcher(manual).results())
                .hasSize(3)
                .allSatisfy(pair -> assertThat(post(JSON, pair.group(1)).body()).isEqualTo(pair.group(2)));
    }

    @Test
    void methodsSeeTheSiteAndFailCleanly() throws Exception {
        assertThat(call("titles")).contains("\"result\":[\"Shore\"]");
        assertThat(call("deep")).contains("{\"code\":9,\"message\":\"No way\"}");
        assertThat(call("spin")).contains("-32603", "logic/more.xml:4:", "limit");
    }

    @Test
    void onlyJsonOfALimitedSizeIsTaken() throws Exception {
        String notification = "{\"jsonrpc\":\"2.0\",\"method\":\"titles\"}";

        assertThat(post(JSON, notification).statusCode()).isEqualTo(204);
        assertThat(post("text/plain", notification).statusCode()).isEqualTo(415);
        assertThat(post("application/x-www-form-urlencoded", notification).statusCode())
                .isEqualTo(415);
        assertThat(site.send("POST", "127.0.0.1", "/api/", "Content-Type: " + JSON, "Content-Length: 5000000")
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aGetDocumentsTheMethods() throws IOException {
        var page = Jsoup.parse(site.get("/api/").body());

        assertThat(page.select("h3").eachText()).contains("deep()", "feet(fathoms, tide)");
        assertThat(page.select("main").text())
                .contains("Soundings", "Converts depths.", "fathoms number Required The depth.", "1 dry", "<script>");
    }

    @Test
    void editsToMethodsAreFollowed() throws IOException {
        site.put(
                "logic/new.xml",
                "<sheaf><rpc:method name='new' interface='#api'><return value='77'/></rpc:method></sheaf>");

        Eventually.holds("the new method answers", () -> call("new").contains("\"result\":77"));
    }

    @Test
    void chromiumCallsByPromiseAndByCallback() throws IOException {
        try (var browser = Browser.start()) {
            browser.visit(site.url("/api/"));
            assertThat(browser.accessibilityViolations()).isEmpty();
            String capture = "const lines = [], console = {log: line => lines.push(String(line))};\n";

            assertThat(browser.run(capture + block("```js\n") + "return lines;"))
                    .isEqualTo(block("```text\n").lines().toList());
            assertThat(browser.run("""
                    const {JSONRPC} = await import('/_sheaf/jsonrpc.js');
                    const seen = [];
                    const callbacks = {
                      complete: () => seen.push('complete'),
                      success: (...results) => seen.push(`success ${results.length}`),
                      error: reply => seen.push(`error ${reply.error.code}`),
                      failure: response => seen.push(`failure ${response.ok}`),
                    };
                    const rpc = new JSONRPC('/api/', callbacks);
                    await rpc.notify('titles');
                    await rpc.call('absent').catch(error => seen.push(error.name));
                    await new JSONRPC('/absent/', callbacks).call('titles').catch(error => seen.push(error.name));
                    const batch = new JSONRPC('/api/').createBatch();
                    for (let i = 0; i < 501; i++) batch.call('titles');
                    seen.push(...new Set((await rpc.batch(batch)).map(outcome => outcome.reason.code)));
                    return [...seen, ...await rpc.batch(batch)].join(', ');
                    """))
                    .isEqualTo(
                            "complete, success 0, complete, error -32601, RPCError, complete, failure false, RPCFailure, -32600");
        }
    }
}
