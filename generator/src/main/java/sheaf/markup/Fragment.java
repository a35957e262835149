package sheaf.markup;

import java.util.List;

/**
 * HTML with gaps where links and ids belong. They are filled when a page is rendered, since they depend on other files
 * and on where the HTML is shown.
 *
 * @param links in order of their offsets
 * @param anchors in order of their offsets
 */
public record Fragment(String html, List<Link> links, List<Anchor> anchors) {
    public static final Fragment EMPTY = new Fragment("", List.of(), List.of());
}
