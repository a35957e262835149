package sheaf.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Serves a folder on loopback as the plainest of web hosts would: no compression, ranges or caching. */
public final class StaticHost implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css",
            "js", "text/javascript",
            "json", "application/json",
            "svg", "image/svg+xml");

    private final Path folder;
    private final String mount;
    private final HttpServer server;
    private final AtomicLong bytes = new AtomicLong();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    /** Serves the folder at the root. */
    public StaticHost(Path folder) throws IOException {
        this(folder, "");
    }

    /** Serves the folder under a path such as {@code /notes}. */
    public StaticHost(Path folder, String mount) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        this.mount = mount.endsWith("/") ? mount : mount + "/";
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(this.mount, this::answer);
        server.start();
    }

    /** The full URL of a path in the folder, such as {@code /search/}. */
    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + mount
                + (path.startsWith("/") ? path.substring(1) : path);
    }

    /** The size of all the files sent so far. */
    public long bytesServed() {
        return bytes.get();
    }

    /** The paths asked for so far under the mount, in order. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            String name = path.substring(mount.length()) + (path.endsWith("/") ? "index.html" : "");
            Path file = folder.resolve(name).normalize();
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            byte[] body = Files.readAllBytes(file);
            bytes.addAndGet(body.length);
            exchange.getResponseHeaders().set("Content-Type", typeOf(name));
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static String typeOf(String name) {
        String guess =
                Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream");
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), guess);
    }
}
