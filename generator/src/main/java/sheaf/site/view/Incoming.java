package sheaf.site.view;

import java.util.function.Consumer;
import sheaf.logic.route.Request;

/**
 * A request for one of the site's own routes.
 *
 * @param url its path from the site's root, decoded
 * @param log takes each line that the logic logs or echoes
 */
public record Incoming(String url, Request request, Consumer<String> log) {}
