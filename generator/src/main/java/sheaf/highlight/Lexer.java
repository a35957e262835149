package sheaf.highlight;

/** Finds the tokens of one language. An instance serves one block of code. */
@FunctionalInterface
interface Lexer {
    /** Marks the tokens that have a style, from first to last. */
    void mark(String code, Spans spans);
}
