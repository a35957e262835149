package sheaf.logic.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the pages that views show. Whoever hands a request to a {@link Router} runs it within one of these. */
public interface ViewPages {
    /**
     * A whole page.
     *
     * @param template empty for that of the site's page at the request's URL, or if there is none a plain one
     * @param title empty if the view gives none
     */
    String render(String template, String title, Map<String, @Nullable Object> variables);
}
