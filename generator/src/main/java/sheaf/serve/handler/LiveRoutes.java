package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import sheaf.logic.route.Reply;
import sheaf.render.fact.Author;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.access.SenderAddress;
import sheaf.serve.edit.comment.CommentInbox;
import sheaf.serve.http.ContentType;
import sheaf.serve.http.Exchange;
import sheaf.serve.live.LiveSite;

/** Hands comments, and requests for its own routes, to the site, and turns their replies and faults into responses. */
final class LiveRoutes {
    /** Sends an HTML document with all that the server adds to it. */
    interface PageSender {
        void send(int status, byte[] page) throws IOException;
    }

    /** The query that the form for comments posts to, at its page's URL. */
    private static final String COMMENT = "sheaf-comment";

    /** The longest comment fits, though each character may take nine bytes. */
    private static final int MAX_COMMENT_BYTES = 64 * 1024;

    private final LiveSite site;
    private final CommentInbox letterbox;
    private final CsrfTokens tokens;

    LiveRoutes(LiveSite site, CsrfTokens tokens) {
        this.site = site;
        this.tokens = tokens;
        letterbox = site.letterbox();
    }

    /** Says whether it has answered. If not, the site has nothing at this path. */
    boolean answer(Exchange exchange, @Nullable Author author, PageSender pages) throws IOException {
        String path = exchange.path();
        if (!path.startsWith(site.basePath())) {
            return false;
        }
        String url = path.substring(site.basePath().length() - 1);
        if (sendsComment(exchange) || site.router().covers(url)) {
            try {
                return send(reply(url, exchange, author), exchange, pages);
            } catch (RequestReader.Refused e) {
                return send(new Reply.Refusal(e.status, requireNonNull(e.getMessage())), exchange, pages);
            }
        }
        boolean lacksSlash =
                exchange.onlyReads() && !url.endsWith("/") && site.router().covers(url + "/");
        if (lacksSlash) {
            exchange.redirect(path + "/");
        }
        return lacksSlash;
    }

    private Reply reply(String url, Exchange exchange, @Nullable Author author)
            throws IOException, RequestReader.Refused {
        var reader = new RequestReader(exchange, tokens);
        return sendsComment(exchange)
                ? site.answer(
                        url,
                        reader.read(MAX_COMMENT_BYTES),
                        author,
                        letterbox.from(SenderAddress.of(exchange.request())))
                : site.answer(url, reader.read(), author, null);
    }

    private static boolean sendsComment(Exchange exchange) {
        return HttpMethod.POST.is(exchange.request().getMethod())
                && COMMENT.equals(exchange.request().getHttpURI().getQuery());
    }

    private static boolean send(Reply reply, Exchange exchange, PageSender pages) throws IOException {
        var headers = exchange.response().getHeaders();
        if (reply instanceof Reply.Page page) {
            pages.send(page.status(), page.html().getBytes(UTF_8));
        } else if (reply instanceof Reply.Data data) {
            exchange.send(data.status(), data.type(), data.body());
        } else if (reply instanceof Reply.Redirect redirect) {
            headers.put(HttpHeader.LOCATION, redirect.location());
            exchange.send(HttpStatus.SEE_OTHER_303, ContentType.TEXT, "");
        } else if (reply instanceof Reply.Refusal refusal) {
            String reason = refusal.reason().isEmpty() ? HttpStatus.getMessage(refusal.status()) : refusal.reason();
            exchange.send(refusal.status(), ContentType.TEXT, reason + "\n");
        } else if (reply instanceof Reply.WrongMethod wrong) {
            String allowed = String.join(", ", wrong.allowed());
            headers.put(HttpHeader.ALLOW, allowed);
            exchange.send(HttpStatus.METHOD_NOT_ALLOWED_405, ContentType.TEXT, "This route takes " + allowed + ".\n");
        } else if (!exchange.onlyReads()) {
            exchange.send(HttpStatus.NOT_FOUND_404, ContentType.TEXT, "There is nothing at this address.\n");
        } else {
            return false;
        }
        return true;
    }
}
