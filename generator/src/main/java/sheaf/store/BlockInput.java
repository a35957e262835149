package sheaf.store;

/**
 * Something that a cache block read from the page around it. The block's text is reused wherever all its inputs have
 * the same values.
 *
 * @param name empty unless the kind says what it is
 */
public record BlockInput(Kind kind, String name) implements Comparable<BlockInput> {
    /** What was read. */
    public enum Kind {
        /** A variable, root value or macro. The name is as the template engine spells it. */
        VARIABLE,
        /** The URL of the output. */
        URL,
        /** The page that the output is about. */
        SUBJECT,
        /** Whether the output is a certain page's own HTML. The name is that page's key. */
        IS_OWN_PAGE,
        /** What the output showed before the block. This never counts as the same, so the text is never reused. */
        EARLIER_TEXT
    }

    @Override
    public int compareTo(BlockInput other) {
        return kind != other.kind ? kind.compareTo(other.kind) : name.compareTo(other.name);
    }
}
