package sheaf.serve.http;

import java.net.InetAddress;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Refuses a request for a foreign host. Otherwise any web page could read the preview, by pointing a name of its own at
 * this machine. No name is ever looked up.
 */
final class HostGuard extends Handler.Wrapper {
    private static final Pattern LOOPBACK = Pattern.compile("(.+\\.)?localhost|127(\\.\\d+){3}|\\[::1]");
    private static final Pattern ADDRESS = Pattern.compile("\\d+(\\.\\d+){3}|\\[[0-9a-f:.]+]");

    private final String boundName;
    private final boolean shared;

    HostGuard(String boundName, InetAddress boundAddress, Handler next) {
        super(next);
        this.boundName = boundName.toLowerCase(Locale.ROOT);
        shared = !boundAddress.isLoopbackAddress();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        if (admits(Request.getServerName(request))) {
            return super.handle(request, response, callback);
        }
        new Exchange(request, response, callback)
                .send(
                        HttpStatus.FORBIDDEN_403,
                        ContentType.TEXT,
                        "The preview does not answer to this host name. Use the address that Sheaf printed, or give the name to --bind.\n");
        return true;
    }

    /** Other machines may know a shared server by any address, and an address cannot be pointed elsewhere. */
    boolean admits(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        return name.equals(boundName)
                || LOOPBACK.matcher(name).matches()
                || (shared && ADDRESS.matcher(name).matches());
    }
}
