package sheaf.serve.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import sheaf.serve.http.BundledFiles;

/**
 * Puts a token into each form of a page that posts back to this server. It is done as the page is sent, so no token is
 * ever rendered, cached or written, and a form written by hand gets one too.
 */
public final class TokenFields {
    private static final Pattern POSTS = Pattern.compile("(?i)method\\s*=\\s*[\"']?post");

    /** A scheme or a host, in any of the spellings that a browser takes for one. */
    private static final Pattern ELSEWHERE = Pattern.compile("[^/?#]*:.*|[/\\\\]{2}.*");

    private static final Pattern IGNORED_IN_URLS = Pattern.compile("[\\x00-\\x20]");

    private TokenFields() {}

    /** The origin is the scheme, host and port that the page was asked for at. */
    public static ByteBuffer addTo(ByteBuffer page, String origin, Supplier<String> token) {
        // In this encoding each byte is one character, so a page in any other comes through unharmed.
        String html = ISO_8859_1.decode(page.duplicate()).toString();
        if (!POSTS.matcher(html).find()) {
            return page;
        }
        var out = new StringBuilder();
        int from = 0;
        for (Element form :
                Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true)).select("form")) {
            int end = form.sourceRange().endPos();
            if (end > from && needsToken(form, origin)) {
                out.append(html, from, end)
                        .append(BundledFiles.text("token.html")
                                .replace("${name}", CsrfTokens.FIELD)
                                .replace("${token}", token.get()));
                from = end;
            }
        }
        return ISO_8859_1.encode(out.append(html, from, html.length()).toString());
    }

    private static boolean needsToken(Element form, String origin) {
        String action = IGNORED_IN_URLS.matcher(form.attr("action")).replaceAll("");
        return form.attr("method").equalsIgnoreCase("post")
                && !form.attr("data-csrf").equals("no")
                && (action.startsWith(origin + "/")
                        || !ELSEWHERE.matcher(action).matches());
    }
}
