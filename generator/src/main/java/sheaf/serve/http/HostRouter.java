package sheaf.serve.http;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Hands each request to the site that has its host as a domain. No other host is answered, and none is looked up. */
public final class HostRouter extends Handler.Abstract {
    private static final Request.Handler UNKNOWN = refusal(
            HttpStatus.FORBIDDEN_403, "No site here has this host name. Use one of the addresses that Sheaf printed.");
    private static final Request.Handler DOWN =
            refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "This site is not running. The terminal says why.");

    private final Map<String, Request.Handler> sites = new ConcurrentHashMap<>();

    /** The one spelling of a host name. A final dot only says that the name is complete. */
    public static String canonical(String host) {
        return (host.endsWith(".") ? host.substring(0, host.length() - 1) : host).toLowerCase(Locale.ROOT);
    }

    /** Says that these domains have a site, though it cannot answer yet. */
    public void reserve(Set<String> domains) {
        route(domains, DOWN);
    }

    public void route(Set<String> domains, Request.Handler site) {
        domains.forEach(domain -> sites.put(domain, site));
    }

    public void release(Set<String> domains) {
        sites.keySet().removeAll(domains);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        return sites.getOrDefault(canonical(Request.getServerName(request)), UNKNOWN)
                .handle(request, response, callback);
    }

    private static Request.Handler refusal(int status, String reason) {
        return (request, response, callback) -> {
            new Exchange(request, response, callback).send(status, ContentType.TEXT, reason + "\n");
            return true;
        };
    }
}
