package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import sheaf.serve.edit.screen.Screen;
import sheaf.serve.http.Exchange;
import sheaf.serve.http.HostRouter;

/** Logs the requests to a site that a page of another domain has led to. */
public final class IncomingLinks extends Handler.Wrapper {
    /** A URL, taken apart so as to leave out its user name, its password and its fragment. */
    private static final Pattern URL = Pattern.compile(
            "(?<scheme>[A-Za-z][A-Za-z0-9+.-]*+://)(?:[^/?#]*@)?(?<host>\\[[^]]*+]|[^/?#:]++)(?<rest>[^#]*+)");

    private final Set<String> domains;
    private final ReferrerLog log;

    /** The domains are the site's own, beside whichever a request names. */
    public IncomingLinks(Set<String> domains, ReferrerLog log, Handler site) {
        super(site);
        this.domains = domains;
        this.log = log;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        var exchange = new Exchange(request, response, callback);
        // Jetty gives a header's bytes as characters.
        byte[] header = requireNonNullElse(request.getHeaders().get(HttpHeader.REFERER), "")
                .getBytes(ISO_8859_1);
        Matcher referrer = URL.matcher(new String(header, UTF_8));
        if (!referrer.lookingAt()
                || !exchange.onlyReads()
                || exchange.path().startsWith(Screen.PREFIX)
                || isOwn(HostRouter.canonical(referrer.group("host")), request)) {
            return super.handle(request, response, callback);
        }
        String from = referrer.group("scheme") + referrer.group("host") + referrer.group("rest");
        return super.handle(request, new Logged(exchange, from), callback);
    }

    /** Behind a proxy that changes the host, only the browser can tell that a link was the site's own. */
    private boolean isOwn(String domain, Request request) {
        String host = HostRouter.canonical(Request.getServerName(request));
        return domain.equals(host)
                || domains.contains(domain)
                || request.getHeaders().contains("Sec-Fetch-Site", "same-origin");
    }

    /** Writes the line as the answer begins, when its status is known. */
    private final class Logged extends Response.Wrapper {
        private final String from;
        private final String to;

        Logged(Exchange exchange, String from) {
            super(exchange.request(), exchange.response());
            this.from = from;
            to = exchange.origin() + exchange.request().getHttpURI().getPath();
        }

        @Override
        public void write(boolean last, ByteBuffer content, Callback callback) {
            // A browser follows the server's own redirects with the same referrer, and one link is one line.
            if (!isCommitted() && getStatus() != HttpStatus.FOUND_302) {
                log.add(from, to, getStatus());
            }
            super.write(last, content, callback);
        }
    }
}
