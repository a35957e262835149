package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import sheaf.render.fact.Author;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.access.TokenFields;
import sheaf.serve.edit.screen.ShownPage;
import sheaf.serve.http.BundledFiles;
import sheaf.serve.http.ContentType;
import sheaf.serve.http.Exchange;
import sheaf.serve.live.BuildLog;
import sheaf.serve.live.LiveSite;
import sheaf.serve.live.OutputLookup;

/** Serves a site's output as a static host would, and its routes where that has nothing. It answers every request, so it comes last. */
public final class SiteHandler extends Handler.Abstract {
    private final LiveSite site;
    private final PageAdditions additions;
    private final CsrfTokens tokens;
    private final LiveRoutes routes;
    private final @Nullable EditorRoutes editor;

    /** Reloading the answer to a form would send the form again. */
    private final PageAdditions withoutReloading = new PageAdditions(false);

    public SiteHandler(LiveSite site, PageAdditions additions, CsrfTokens tokens, @Nullable EditorRoutes editor) {
        this.editor = editor;
        this.site = site;
        this.additions = additions;
        this.tokens = tokens;
        routes = new LiveRoutes(site, tokens);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        var exchange = new Exchange(request, response, callback);
        if (exchange.onlyReads()) {
            serve(exchange);
        } else if (!routes.answer(
                exchange,
                author(exchange),
                (status, page) -> sendPage(exchange, status, page, site.log().state()))) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
            exchange.send(HttpStatus.METHOD_NOT_ALLOWED_405, ContentType.TEXT, "A static site can only be read.\n");
        }
        return true;
    }

    private void serve(Exchange exchange) throws IOException {
        // The state is read before the file, so that a page never claims a later build than the one it came from.
        BuildLog.State state = site.log().state();
        OutputLookup lookup = site.lookUp(exchange.path());
        if (lookup instanceof OutputLookup.Moved moved) {
            exchange.redirect(moved.path());
        } else if (lookup instanceof OutputLookup.Found found) {
            String type = ContentType.of(found.name());
            try (FileChannel file = found.file()) {
                if (type.equals(ContentType.HTML)) {
                    sendBuiltPage(exchange, found, state);
                } else {
                    exchange.send(type, file);
                }
            }
        } else if (!routes.answer(
                exchange, author(exchange), (status, page) -> sendPage(exchange, status, page, state))) {
            if (state.errors().isEmpty()) {
                sendPage(exchange, HttpStatus.NOT_FOUND_404, notFoundPage(), state);
            } else {
                // The page may well be missing because of the errors.
                sendPage(exchange, HttpStatus.INTERNAL_SERVER_ERROR_500, notFoundPage(), state, sourceFor(exchange));
            }
        }
    }

    private @Nullable String sourceFor(Exchange exchange) {
        return editor == null ? null : editor.sourceFor(exchange);
    }

    private @Nullable Author author(Exchange exchange) {
        return editor == null ? null : editor.authorOf(exchange.request());
    }

    private byte[] notFoundPage() throws IOException {
        if (site.lookUp(site.basePath() + "404.html") instanceof OutputLookup.Found found) {
            try (FileChannel file = found.file()) {
                return read(file);
            }
        }
        return BundledFiles.text("missing.html").getBytes(UTF_8);
    }

    /** For the author the page is rendered again, with the permission to edit and with links to the missing pages. */
    private void sendBuiltPage(Exchange exchange, OutputLookup.Found found, BuildLog.State state) throws IOException {
        ShownPage shown = editor == null ? null : editor.pageFor(exchange.request(), found.name());
        if (shown == null) {
            sendPage(exchange, HttpStatus.OK_200, read(found.file()), state, sourceFor(exchange));
        } else {
            sendPage(exchange, HttpStatus.OK_200, shown.html().getBytes(UTF_8), state, shown.path());
        }
    }

    private void sendPage(Exchange exchange, int status, byte[] page, BuildLog.State state) {
        sendPage(exchange, status, page, state, null);
    }

    /** The path is that of the page's source, if it can be edited. */
    private void sendPage(Exchange exchange, int status, byte[] page, BuildLog.State state, @Nullable String path) {
        String tools = editor == null ? "" : editor.toolsFor(exchange, path);
        PageAdditions.Served served = (exchange.onlyReads() ? additions : withoutReloading)
                .addTo(page, state, tools, status == HttpStatus.INTERNAL_SERVER_ERROR_500);
        exchange.response().getHeaders().put("Sheaf-Version", served.version());
        exchange.send(
                status,
                ContentType.HTML,
                TokenFields.addTo(served.bytes(), exchange.origin(), () -> tokens.issue(exchange)));
    }

    private static byte[] read(FileChannel file) throws IOException {
        return Channels.newInputStream(file).readAllBytes();
    }
}
