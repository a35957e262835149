package sheaf.markup.fragment;

/**
 * A place in a page that a link can lead to.
 *
 * @param offset where the {@code id} attribute with its leading space belongs in the fragment's HTML, or {@link
 *     #IN_TEMPLATE}
 * @param id unique in the document
 * @param text a heading's plain text; else empty, as it is for a heading that has become the page's title
 * @param level a heading's level, from 1; else 0
 * @param start where the element starts in the fragment's HTML
 * @param end where a heading or block ends there; else the same as the start
 */
public record Anchor(Kind kind, int offset, String id, String text, int level, int start, int end) {
    /** The offset of an id that the chunk's template places. */
    public static final int IN_TEMPLATE = -1;

    /** What gave the place its id. */
    public enum Kind {
        HEADING,
        /** A block that ends in {@code ^name}. Its id is the name with the caret. */
        BLOCK,
        /** A footnote, or a reference to one. */
        FOOTNOTE,
        /** An id that the author typed in raw HTML. */
        TYPED
    }

    /** The same anchor in a copy of its HTML, which is shifted and has the given length. */
    Anchor moved(int shift, int length) {
        return new Anchor(
                kind, offset + shift, id, text, level, Math.max(0, start + shift), Math.min(length, end + shift));
    }
}
