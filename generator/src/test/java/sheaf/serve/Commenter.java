package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;

/** A visitor who has loaded a page with the form for comments. */
final class Commenter {
    static final String SETTINGS = "[site]\ntitle = Trial\nbase_url = https://example.org/\ncomments = yes\n";

    private final Visitor visitor;
    private final String token;

    Commenter(RunningSite site, String page) throws IOException, InterruptedException {
        visitor = new Visitor(site);
        token = visitor.token(page);
    }

    /** The headers are names and values in turn. */
    HttpResponse<String> send(String page, String name, String text, String... headers)
            throws IOException, InterruptedException {
        return post(
                page, "name=" + URLEncoder.encode(name, UTF_8) + "&text=" + URLEncoder.encode(text, UTF_8), headers);
    }

    /** Sends fields that are encoded already. */
    HttpResponse<String> post(String page, String fields, String... headers) throws IOException, InterruptedException {
        return visitor.send("POST", page + "?sheaf-comment", "_moya_csrf=" + token + "&" + fields, headers);
    }
}
