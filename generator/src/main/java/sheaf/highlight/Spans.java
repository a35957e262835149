package sheaf.highlight;

/** Receives the tokens that a lexer finds. */
@FunctionalInterface
interface Spans {
    /** Styles a range that lies after all those marked so far. */
    void mark(int start, int end, Style style);
}
