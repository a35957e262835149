package sheaf.markup.fragment;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * HTML with gaps where links and ids belong. They are filled when a page is rendered, since they depend on other files
 * and on where the HTML is shown.
 *
 * @param links in order of their offsets
 * @param anchors in order of their offsets
 */
public record Fragment(String html, List<Link> links, List<Anchor> anchors) {
    public static final Fragment EMPTY = new Fragment("", List.of(), List.of());

    /** Fills the gaps of a fragment that is being written. */
    public interface Gaps {
        /** Appends what the link's {@link Link.Kind} asks for. It is never called for an item of a list of links. */
        void link(Link link, StringBuilder out);

        /** Appends the {@code id} attribute with its leading space, or nothing. */
        void anchor(Anchor anchor, StringBuilder out);
    }

    /** What a reader sees, as plain text, with the labels of wikilinks and without what is embedded. */
    public String text() {
        return PlainText.of(this, 0, html.length());
    }

    /** Appends the HTML, with its gaps filled in order. */
    public void write(Gaps gaps, StringBuilder out) {
        int written = 0;
        int link = 0;
        int anchor = firstAnchorFrom(0);
        while (link < links.size() || anchor < anchors.size()) {
            boolean linkFirst = anchor == anchors.size()
                    || (link < links.size()
                            && links.get(link).offset() < anchors.get(anchor).offset());
            int offset =
                    linkFirst ? links.get(link).offset() : anchors.get(anchor).offset();
            out.append(html.substring(written, offset));
            written = offset;
            if (!linkFirst) {
                gaps.anchor(anchors.get(anchor++), out);
            } else if (links.get(link++).kind() != Link.Kind.ITEM) {
                gaps.link(links.get(link - 1), out);
            }
        }
        out.append(html.substring(written));
    }

    /**
     * Appends a range of the HTML, whose ends are those of anchors or of the fragment. What is written is well-formed
     * even if the range is not: elements are closed, stray end tags go, and bare list items get a list.
     */
    public void write(int start, int end, Gaps gaps, StringBuilder out) {
        (start == 0 && end == html.length() ? this : Excerpt.of(this, start, end)).write(gaps, out);
    }

    public int firstLinkFrom(int offset) {
        return firstFrom(links, Link::offset, offset);
    }

    public int firstAnchorFrom(int offset) {
        return firstFrom(anchors, Anchor::offset, offset);
    }

    private static <T> int firstFrom(List<T> gaps, ToIntFunction<T> offsetOf, int offset) {
        int low = 0;
        int high = gaps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (offsetOf.applyAsInt(gaps.get(middle)) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
