package sheaf.markup.fragment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * HTML with gaps where links, components and ids belong. They are filled when a page is rendered, since they depend on other
 * files and on where the HTML is shown.
 *
 * @param gaps in order of their starts, so a component comes before the gaps within it
 * @param anchors in order of their offsets
 */
public record Fragment(String html, Tokens tokens, List<PlacedGap> gaps, List<Anchor> anchors) {
    /** Fills the gaps of a fragment that is being written. */
    public interface Filler {
        /** Appends what the kind of link stands for. It is never called for a {@link Gap.Item}. */
        void link(Gap.Link link, PlacedGap place, StringBuilder out);

        /** Appends all of a component, for which it may write the component's title and body. */
        void component(ComponentNode component, StringBuilder out);

        /** Appends the {@code id} attribute with its leading space, or nothing. */
        void anchor(Anchor anchor, StringBuilder out);
    }

    /** What a reader sees, as plain text, with the labels of wikilinks and without what is embedded. */
    public String text() {
        return text(0, html.length());
    }

    /** The same for a range whose ends lie between tags. */
    public String text(int start, int end) {
        return text(start, end, new int[0]);
    }

    /** The same, and the places are filled with where the range's gaps, in order, start in that text. */
    public String text(int start, int end, int[] places) {
        return PlainText.of(this, start, end, places);
    }

    /** The gaps that are links, those within components too. */
    public List<PlacedGap> links() {
        List<PlacedGap> links = new ArrayList<>(gaps);
        links.removeIf(PlacedGap::isElement);
        return links;
    }

    /** Appends the HTML, with its gaps filled in order. */
    public void write(Filler filler, StringBuilder out) {
        writeBalanced(0, html.length(), 0, filler, out);
    }

    /**
     * Appends a range of the HTML, whose ends are those of anchors or of the fragment. What is written is well-formed
     * even if the range is not: elements are closed, stray end tags go, and bare list items get a list.
     */
    public void write(int start, int end, Filler filler, StringBuilder out) {
        (start == 0 && end == html.length() ? this : Excerpt.of(this, start, end)).write(filler, out);
    }

    /** The same without line numbers and the sentences around links, which edits outside the fragment can change. */
    public Fragment unplaced() {
        List<PlacedGap> unplaced = new ArrayList<>(gaps);
        unplaced.replaceAll(gap -> new PlacedGap(gap.gap(), gap.start(), gap.end(), 0, 0, ""));
        return new Fragment(html, tokens, unplaced, anchors);
    }

    /** Appends a range that holds whole elements. Its gaps start at an index, and may lie at either of its ends. */
    void writeBalanced(int start, int end, int firstGap, Filler filler, StringBuilder out) {
        int written = start;
        int gap = firstGap;
        int anchor = firstAnchorFrom(start);
        while (true) {
            int atGap = gap < gaps.size() ? gaps.get(gap).start() : Integer.MAX_VALUE;
            int atAnchor = anchor < anchors.size() ? anchors.get(anchor).offset() : Integer.MAX_VALUE;
            int next = Math.min(atGap, atAnchor);
            if (next > end) {
                out.append(html.substring(written, end));
                return;
            }
            out.append(html.substring(written, next));
            written = next;
            if (atAnchor <= atGap) {
                filler.anchor(anchors.get(anchor++), out);
                continue;
            }
            PlacedGap placed = gaps.get(gap++);
            if (placed.gap() instanceof Gap.Component) {
                filler.component(new ComponentNode(this, gap - 1), out);
                written = placed.end();
                gap = firstGapFrom(written);
                anchor = firstAnchorFrom(written);
            } else if (placed.gap() instanceof Gap.Link link && !(link instanceof Gap.Item)) {
                filler.link(link, placed, out);
            }
        }
    }

    /** The index of the first gap that does not start before an offset. */
    public int firstGapFrom(int offset) {
        return firstFrom(gaps.size(), index -> gaps.get(index).start(), offset);
    }

    public int firstAnchorFrom(int offset) {
        return firstFrom(anchors.size(), index -> anchors.get(index).offset(), offset);
    }

    /** Of some offsets in rising order, the index of the first that is not below the given one. */
    static int firstFrom(int count, IntUnaryOperator offsets, int offset) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (offsets.applyAsInt(middle) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
