package sheaf.serve.http;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.component.LifeCycle;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A port, and the web server on it. The port is taken first, because a site's build must know its address. */
public final class WebServer implements AutoCloseable {
    private static final Position PLACE = Position.of("sheaf");

    /** A browser sends the cookies of every other program on this machine's address too. */
    private static final int MAX_HEADER_BYTES = 64 * 1024;

    /** A file's name may hold a percent sign, or brackets that a browser leaves unescaped. */
    private static final UriCompliance URIS = UriCompliance.DEFAULT.with(
            "files", UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING, UriCompliance.Violation.ILLEGAL_PATH_CHARACTERS);

    private final Server server = new Server();
    private final ServerConnector connector;
    private final String name;
    private final InetAddress address;

    public WebServer(String name, int port) {
        this.name = name;
        address = resolve(name);
        var http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setUriCompliance(URIS);
        http.setRequestHeaderSize(MAX_HEADER_BYTES);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(port);
        server.addConnector(connector);
        server.setErrorHandler(WebServer::sendError);
        try {
            connector.open();
        } catch (IOException e) {
            throw refusal(port, Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** The scheme, host and port by which a browser on this machine reaches the server. */
    public String origin() {
        return origin(address.isAnyLocalAddress() ? "127.0.0.1" : HostPort.normalizeHost(name));
    }

    /** The same, by a name that leads here. */
    public String origin(String host) {
        return "http://" + host + ":" + connector.getLocalPort();
    }

    /** Whether other machines can reach it. */
    public boolean isShared() {
        return !address.isLoopbackAddress();
    }

    /** Keeps from a handler the requests for any host but this one. */
    public Handler guard(Handler handler) {
        return new HostGuard(HostPort.normalizeHost(name), address, handler);
    }

    /** Begins to answer requests. */
    public void start(Handler handler) {
        server.setHandler(handler);
        LifeCycle.start(server);
    }

    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        connector.close();
    }

    private static InetAddress resolve(String name) {
        try {
            return InetAddress.getAllByName(name)[0];
        } catch (UnknownHostException e) {
            throw new SiteException(
                    PLACE,
                    "\"" + name + "\" is neither an address nor a known host name",
                    "Give --bind an address, such as 127.0.0.1.");
        }
    }

    private SiteException refusal(int port, Throwable cause) {
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("in use")) {
            return new SiteException(
                    PLACE,
                    "port " + port + " is in use on " + name,
                    "Stop the program that has it, or choose another with --port; --port 0 takes a free one.");
        }
        return new SiteException(
                PLACE,
                "cannot listen on " + name + ", port " + port + ": " + reason,
                "Give --bind one of this machine's addresses, and --port a number from 1024 up.");
    }

    /** Jetty's own page would show the exception. */
    private static boolean sendError(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        new Exchange(request, response, callback).send(status, ContentType.TEXT, HttpStatus.getMessage(status) + "\n");
        return true;
    }
}
