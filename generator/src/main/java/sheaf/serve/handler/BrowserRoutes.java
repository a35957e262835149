package sheaf.serve.handler;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import sheaf.serve.http.BundledFiles;
import sheaf.serve.http.ContentType;
import sheaf.serve.http.Exchange;
import sheaf.serve.live.BuildLog;
import sheaf.text.Json;

/** Answers the requests that the preview's additions to a page make. They lie outside the site's base path. */
public final class BrowserRoutes extends Handler.Abstract {
    private static final String PREFIX = "/_sheaf/";
    private static final Pattern BUILD_NUMBER = Pattern.compile("\\d{1,18}");

    private final BuildLog log;

    public BrowserRoutes(BuildLog log) {
        this.log = log;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        var exchange = new Exchange(request, response, callback);
        if (!exchange.onlyReads() || !exchange.path().startsWith(PREFIX)) {
            return false;
        }
        String name = exchange.path().substring(PREFIX.length());
        switch (name) {
            case "reload.js", "relay.js", "typed-text.js", "jsonrpc.js", "errors.css" ->
                exchange.send(HttpStatus.OK_200, ContentType.of(name), BundledFiles.text(name));
            case "builds" -> new BuildStream(exchange, log).start();
            case "changes" -> sendChanges(exchange);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void sendChanges(Exchange exchange) {
        String since = Request.extractQueryParameters(exchange.request()).getValue("since");
        if (since == null || !BUILD_NUMBER.matcher(since).matches()) {
            exchange.send(
                    HttpStatus.BAD_REQUEST_400, ContentType.TEXT, "The query needs since=, with a build's number.\n");
            return;
        }
        BuildLog.Changes changes = log.since(Long.parseLong(since));
        var answer = new TreeMap<>(Map.of("build", changes.build(), "files", changes.files()));
        exchange.send(HttpStatus.OK_200, ContentType.JSON, Json.write(answer));
    }
}
