package sheaf.markup.fragment;

/**
 * A gap, with its place in the HTML and in the source file.
 *
 * @param start its offset in the fragment's HTML
 * @param end where the element that stands in for a component or a title ends; for any other gap, the same as the start
 * @param context the sentence around a link that a reader can follow, as plain text; else empty
 */
public record PlacedGap(Gap gap, int start, int end, int line, int column, String context) {
    /** Whether it lies within a tag, and not between two. */
    boolean isWithinTag() {
        return gap instanceof Gap.Attribute || gap instanceof Gap.Url || gap instanceof Gap.Image;
    }

    /** Only for a gap that {@link Fragment#links} gives. */
    public Gap.Link link() {
        return (Gap.Link) gap;
    }

    /** That link's target. */
    public String target() {
        return link().target();
    }

    /** Whether an element stands in for it. Every other gap is a link. */
    public boolean isElement() {
        return gap instanceof Gap.Component || gap instanceof Gap.Title;
    }

    public PlacedGap withContext(String sentence) {
        return new PlacedGap(gap, start, end, line, column, sentence);
    }

    public PlacedGap endingAt(int offset) {
        return new PlacedGap(gap, start, offset, line, column, context);
    }

    PlacedGap moved(int shift) {
        return new PlacedGap(gap, start + shift, end + shift, line, column, context);
    }
}
