package sheaf.markup.fragment;

/** One step of a walk through a fragment. The flags are those of {@link Tokens}. */
sealed interface Piece {
    /** A run of text, with its entities not yet decoded. */
    record Text(Tokens.Kind kind, int flags, int start, int end) implements Piece {}

    /**
     * A tag or a comment.
     *
     * @param name in lower case; empty for a comment
     */
    record Tag(Tokens.Kind kind, int flags, String name, int start, int end) implements Piece {}

    /** A link that stands between tags, not within one. */
    record Link(PlacedGap placed) implements Piece {}
}
