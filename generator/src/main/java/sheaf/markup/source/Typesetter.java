package sheaf.markup.source;

/** Turns formulas into MathML. Any thread may call it. */
public interface Typesetter {
    /** Leaves every formula to the browser. */
    Typesetter NONE = formula -> new Deferred();

    Result typeset(Formula formula);

    /** What became of a formula. */
    sealed interface Result {}

    /** One element, which belongs in a {@code math} element. */
    record MathMl(String markup) implements Result {}

    /** Why the formula is not valid. */
    record Fault(String message) implements Result {}

    /** The formula stays TeX. */
    record Deferred() implements Result {}
}
