package sheaf.markup.fragment;

/** One step of a walk through a fragment. */
public sealed interface Piece permits HtmlTag, Piece.Text, Piece.Gap {
    /** A run of HTML between tags, with its entities not yet decoded. */
    record Text(int start, int end) implements Piece {}

    /** A link whose gap stands between tags, not within one. */
    record Gap(Link link) implements Piece {}
}
