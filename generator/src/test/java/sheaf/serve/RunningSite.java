package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import sheaf.diagnostic.Diagnostic;
import sheaf.pipeline.BuildResult;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.SiteAddress;
import sheaf.testing.Eventually;

/** A site in a folder, with a real preview of it. */
final class RunningSite implements AutoCloseable, PreviewListener {
    /** An answer as it came over the wire. */
    record Reply(int status, List<String> headers, String body) {}

    final List<BuildResult> builds = new CopyOnWriteArrayList<>();
    final List<Diagnostic> troubles = new CopyOnWriteArrayList<>();

    private final Path root;
    private PreviewServer server;
    private int port;
    private boolean edit;
    private Path referrers;
    private SiteAddress address;

    RunningSite(Path root) throws IOException {
        this.root = root;
        settle("https://example.org/");
    }

    RunningSite settle(String baseUrl) throws IOException {
        return put("site.ini", "[site]\ntitle = Trial\nbase_url = " + baseUrl + "\n");
    }

    RunningSite put(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
        return this;
    }

    Path file(String path) {
        return root.resolve(path);
    }

    /** Starts the preview, on the same port as before if there was one. */
    RunningSite start(boolean watch) {
        server = PreviewServer.ofSite(root, new PreviewOptions("127.0.0.1", port, watch, false, edit, referrers), this);
        port = URI.create(home()).getPort();
        return this;
    }

    /** Has the preview start with an editor. */
    RunningSite editable() {
        edit = true;
        return this;
    }

    /** Has the preview log incoming links. */
    RunningSite loggingTo(Path file) {
        referrers = file;
        return this;
    }

    /** The link that lets a browser into the editor. */
    String entrance() {
        return address.entrance();
    }

    String home() {
        return address.home();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    Reply get(String path, String... headers) throws IOException {
        return send("GET", "127.0.0.1", path, headers);
    }

    Reply send(String method, String host, String path, String... headers) throws IOException {
        return send(port, method, host, path, headers);
    }

    /** Sends a request exactly as given, which no HTTP client would do. */
    static Reply send(int port, String method, String host, String path, String... headers) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            var lines = new StringJoiner("\r\n", "", "\r\n\r\n");
            lines.add(method + " " + path + " HTTP/1.1").add("Host: " + host).add("Connection: close");
            List.of(headers).forEach(lines::add);
            socket.getOutputStream().write(lines.toString().getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(
                    Integer.parseInt(parts[0].substring(9, 12)),
                    parts[0].lines().toList(),
                    parts[1]);
        }
    }

    void shows(String path, String text) {
        Eventually.holds(path + " shows " + text, () -> get(path).body().contains(text));
    }

    void lacks(String path) {
        Eventually.holds(path + " is gone", () -> get(path).status() == 404);
    }

    @Override
    public void serving(List<SiteAddress> sites) {
        address = sites.get(0);
    }

    @Override
    public void built(BuildResult result) {
        builds.add(result);
    }

    @Override
    public void trouble(Diagnostic diagnostic) {
        troubles.add(diagnostic);
    }

    @Override
    public void close() {
        server.close();
    }
}
