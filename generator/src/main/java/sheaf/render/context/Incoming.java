package sheaf.render.context;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.logic.route.Request;
import sheaf.render.fact.Author;
import sheaf.site.comment.Inbox;

/**
 * A request for one of the site's own routes, or one that sends a comment.
 *
 * @param url its path from the site's root, decoded
 * @param log takes each line that the logic logs or echoes
 * @param author null unless the visitor may edit the site
 * @param inbox null unless it sends a comment
 */
public record Incoming(
        String url,
        Request request,
        Consumer<String> log,
        @Nullable Author author,
        @Nullable Inbox inbox) {}
