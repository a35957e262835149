package sheaf.serve.edit.screen;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.text.Percent;

/**
 * A page of the editor, at {@code /_sheaf/NAME}.
 *
 * @param template a path under the resources {@code sheaf/editor/templates}, or in the site's themes
 * @param tab whether the editor's other screens link to it
 * @param variables makes the template's variables from the query; it may throw {@link RpcError}
 */
public record Screen(
        String name,
        String title,
        String template,
        boolean tab,
        Function<Map<String, String>, Map<String, @Nullable Object>> variables) {
    /** Where the server puts the editor's screens and API. */
    public static final String PREFIX = "/_sheaf/";

    public String url() {
        return PREFIX + name;
    }

    /** The URL of a screen that is about one page. */
    static String url(String name, String path) {
        return PREFIX + name + "?path=" + Percent.encode(path);
    }
}
