package sheaf.logic.route;

import java.util.List;

/** What an endpoint answers. */
public sealed interface Reply {
    /** An HTML document. The server adds what it adds to every page. */
    record Page(int status, String html) implements Reply {}

    /** Any other body, which may be empty. The type is a Content-Type header. */
    record Data(int status, String type, String body) implements Reply {}

    /** Sends the browser on, with GET. The location is percent-encoded. */
    record Redirect(String location) implements Reply {}

    /** An error status, with a sentence for the visitor. */
    record Refusal(int status, String reason) implements Reply {}

    /** The path is a route's, but only for these methods. */
    record WrongMethod(List<String> allowed) implements Reply {}

    /** The site's page for a missing page. */
    record NotFound() implements Reply {}
}
