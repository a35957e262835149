package sheaf.markup.fragment;

import org.jspecify.annotations.Nullable;

/**
 * A component within its fragment, from which its title and its body can be written.
 *
 * @param index among the fragment's gaps
 */
public record ComponentNode(Fragment fragment, int index) {
    public PlacedGap place() {
        return fragment.gaps().get(index);
    }

    public Gap.Component component() {
        return (Gap.Component) place().gap();
    }

    /** The id that the author gave the component as a whole, if any. */
    public @Nullable Anchor anchor() {
        int first = fragment.firstAnchorFrom(place().start());
        Anchor anchor = first < fragment.anchors().size() ? fragment.anchors().get(first) : null;
        return anchor != null && anchor.offset() < contentStart(place()) ? anchor : null;
    }

    /** The link that one of its arguments makes within the site, if any. */
    public @Nullable PlacedGap link(String argument) {
        for (int i = index + 1;
                i < fragment.gaps().size() && fragment.gaps().get(i).start() < contentStart(place());
                i++) {
            if (fragment.gaps().get(i).gap() instanceof Gap.Attribute link
                    && link.name().equals(argument)) {
                return fragment.gaps().get(i);
            }
        }
        return null;
    }

    public boolean hasTitle() {
        return index + 1 < fragment.gaps().size()
                && next().gap() instanceof Gap.Title
                && next().start() == contentStart(place());
    }

    /** Appends nothing if it has no title. */
    public void writeTitle(Fragment.Filler filler, StringBuilder out) {
        if (hasTitle()) {
            write(contentStart(next()), contentEnd(next()), filler, out);
        }
    }

    public void writeBody(Fragment.Filler filler, StringBuilder out) {
        write(hasTitle() ? next().end() : contentStart(place()), contentEnd(place()), filler, out);
    }

    private void write(int start, int end, Fragment.Filler filler, StringBuilder out) {
        fragment.writeBalanced(start, end, fragment.firstGapFrom(start), filler, out);
    }

    private PlacedGap next() {
        return fragment.gaps().get(index + 1);
    }

    private int contentStart(PlacedGap element) {
        return fragment.tokens().end(fragment.tokens().indexAt(element.start()));
    }

    private int contentEnd(PlacedGap element) {
        return fragment.tokens().start(fragment.tokens().indexAt(element.end() - 1));
    }
}
