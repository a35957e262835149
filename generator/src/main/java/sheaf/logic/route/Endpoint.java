package sheaf.logic.route;

import sheaf.logic.Frame;

/** A definition that a {@code <url>} can name as its {@code view}. It never changes, so threads share it. */
public interface Endpoint {
    /**
     * Answers a request whose path and method fit the route. HEAD comes wherever GET may. A {@link SiteException} is shown
     * to the visitor and in the terminal, with status 500.
     *
     * @param frame runs within the request, and holds the route's parameters as the variable {@code url}
     */
    Reply answer(Request request, Frame frame);
}
