package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import sheaf.render.fact.Author;
import sheaf.render.fact.ProgramBundle;
import sheaf.rpc.RpcError;
import sheaf.serve.access.AuthorToken;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.edit.Editor;
import sheaf.serve.edit.screen.Screen;
import sheaf.serve.edit.screen.ShownPage;
import sheaf.serve.http.BundledFiles;
import sheaf.serve.http.ContentType;
import sheaf.serve.http.Exchange;
import sheaf.serve.live.LiveSite;
import sheaf.text.PackedFiles;
import sheaf.text.Percent;

/** Puts the editor's API, screens and scripts behind the token. Only {@code --edit} brings it into a server. */
public final class EditorRoutes extends Handler.Abstract {
    private static final String ENTRANCE = "enter";
    private static final int MAX_BODY_MEGABYTES = 32;

    /** The names of the scripts and style sheets among the resources. */
    private static final Pattern ASSET = Pattern.compile("editor/[a-z-]+\\.(js|css)");

    private final Editor editor;
    private final AuthorToken authorToken;
    private final LiveSite site;

    public EditorRoutes(Editor editor, AuthorToken authorToken, LiveSite site) {
        this.editor = editor;
        this.authorToken = authorToken;
        this.site = site;
    }

    /** The path and query of the link that lets a browser in. */
    public String entrance() {
        return Screen.PREFIX + ENTRANCE + "?token=" + authorToken.encodedToken();
    }

    /** Null unless the request has the token. */
    @Nullable
    Author authorOf(Request request) {
        return authorToken.admits(request) ? editor.author() : null;
    }

    /** The page at a path of the output, if the request is the author's and the page can be rendered. */
    @Nullable
    ShownPage pageFor(Request request, String file) {
        return authorToken.admits(request) ? editor.page(file).orElse(null) : null;
    }

    /** The source to edit for a page that could not be rendered, if the request is the author's. */
    @Nullable
    String sourceFor(Exchange exchange) {
        String base = site.basePath();
        return authorToken.admits(exchange.request()) && exchange.path().startsWith(base)
                ? editor.sourceAt(exchange.path().substring(base.length() - 1)).orElse(null)
                : null;
    }

    /** The links that the author gets on each page. The path is that of the page's source, if it can be edited. */
    String toolsFor(Exchange exchange, @Nullable String path) {
        if (!authorToken.admits(exchange.request())) {
            return "";
        }
        exchange.response().getHeaders().put(HttpHeader.VARY, "Cookie");
        String own = path == null
                ? ""
                : BundledFiles.text("editor/page-tools.html").replace("${path}", Percent.encode(path));
        int waiting = editor.waitingComments();
        String comments = waiting == 0
                ? ""
                : BundledFiles.text("editor/comment-tools.html").replace("${count}", Integer.toString(waiting));
        return BundledFiles.text("editor/tools.html")
                .replace("${comments}", comments)
                .replace("${page}", own);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        var exchange = new Exchange(request, response, callback);
        String name =
                exchange.path().startsWith(Screen.PREFIX) ? exchange.path().substring(Screen.PREFIX.length()) : "";
        boolean asset = ASSET.matcher(name).matches() && BundledFiles.exists(name);
        String drawing = drawingResource(name);
        if (name.equals(ENTRANCE)) {
            enter(exchange);
        } else if (!asset && drawing == null && !editor.hasScreen(name)) {
            return false;
        } else if (!authorToken.admits(request)) {
            turnAway(exchange);
        } else if (name.equals(Editor.API) && HttpMethod.POST.is(request.getMethod())) {
            call(exchange);
        } else if (!exchange.onlyReads()) {
            response.getHeaders().put(HttpHeader.ALLOW, name.equals(Editor.API) ? "GET, HEAD, POST" : "GET, HEAD");
            refuse(exchange, HttpStatus.METHOD_NOT_ALLOWED_405, "The editor does not take this method here.");
        } else if (asset) {
            exchange.send(HttpStatus.OK_200, ContentType.of(name), BundledFiles.text(name));
        } else if (drawing != null) {
            exchange.send(HttpStatus.OK_200, ContentType.of(name), ByteBuffer.wrap(PackedFiles.read(drawing)));
        } else {
            show(exchange, name);
        }
        return true;
    }

    /** The resource that holds a file for formulas or diagrams, which the preview may need before the site has it. */
    private static @Nullable String drawingResource(String name) {
        if (name.startsWith(ProgramBundle.DRAWING_FOLDER)) {
            for (ProgramBundle bundle : ProgramBundle.values()) {
                String resource = bundle.resourcesByPath().get(name);
                if (resource != null) {
                    return resource;
                }
            }
        }
        return null;
    }

    /** Sending the browser on takes the token out of its address bar. */
    private void enter(Exchange exchange) {
        if (authorToken.enter(exchange, query(exchange).getOrDefault("token", ""))) {
            exchange.response().getHeaders().put(HttpHeader.LOCATION, Percent.encode(site.basePath()));
            exchange.send(HttpStatus.SEE_OTHER_303, ContentType.TEXT, "");
        } else {
            turnAway(exchange);
        }
    }

    private void call(Exchange exchange) throws IOException {
        Request request = exchange.request();
        // A form on another site cannot send this type, which guards a browser that does not say where it comes from.
        boolean json = requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(ContentType.JSON);
        if (CsrfTokens.isFromAnotherOrigin(request)) {
            refuse(exchange, HttpStatus.FORBIDDEN_403, "The API does not answer the pages of another site.");
        } else if (!json) {
            refuse(exchange, HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Send the header Content-Type: application/json.");
        } else {
            answer(exchange, Content.Source.asInputStream(request).readNBytes((MAX_BODY_MEGABYTES << 20) + 1));
        }
    }

    private void answer(Exchange exchange, byte[] body) {
        if (body.length > MAX_BODY_MEGABYTES << 20) {
            refuse(
                    exchange,
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "The request is larger than the limit of " + MAX_BODY_MEGABYTES + " MB.");
            return;
        }
        try {
            // A lenient decoder would save a page with its accents replaced.
            Optional<String> reply = editor.answer(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString());
            exchange.send(
                    reply.isPresent() ? HttpStatus.OK_200 : HttpStatus.NO_CONTENT_204,
                    ContentType.JSON,
                    reply.orElse(""));
        } catch (CharacterCodingException e) {
            refuse(exchange, HttpStatus.BAD_REQUEST_400, "The request is not in UTF-8.");
        }
    }

    private void show(Exchange exchange, String name) {
        exchange.response().getHeaders().put("Content-Security-Policy", "frame-ancestors 'none'");
        try {
            exchange.send(HttpStatus.OK_200, ContentType.HTML, editor.screen(name, query(exchange)));
        } catch (RpcError e) {
            refuse(exchange, HttpStatus.UNPROCESSABLE_ENTITY_422, String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, String> query(Exchange exchange) {
        Map<String, String> values = new HashMap<>();
        Request.extractQueryParameters(exchange.request())
                .forEach(field -> values.put(field.getName(), field.getValue()));
        return values;
    }

    private static void turnAway(Exchange exchange) {
        exchange.response().getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
        refuse(
                exchange,
                HttpStatus.UNAUTHORIZED_401,
                "The editor needs its token. Open the link that sheaf serve printed when it last started.");
    }

    private static void refuse(Exchange exchange, int status, String reason) {
        exchange.send(status, ContentType.TEXT, reason + "\n");
    }
}
