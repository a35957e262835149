package sheaf.template.runtime;

/** The bounds on templates. Steps are counted by the {@link Budget} that templates share with expressions. */
public final class Limits {
    /** The characters in one template. */
    public static final int MAX_SOURCE = 2_000_000;

    /** How deep tags may lie in each other in one template. */
    public static final int MAX_NESTING = 100;

    /** How deep tags may lie in each other over all includes and calls. This many fit on a thread's default stack. */
    static final int MAX_DEPTH = 600;

    /** A template that the host renders has the frames of the host and of an expression under it. */
    static final int LEVELS_PER_HOST_CALL = 5;

    /** The characters in one page. */
    static final int MAX_OUTPUT = 30_000_000;

    /** The characters in a path, or in the name of a macro, route or cache. */
    static final int MAX_NAME = 1_000;

    /** The items that a loop may filter, sort or reverse, since it must hold them all. */
    public static final int MAX_HELD_ITEMS = 1_000_000;

    /** A tag costs a step, and one more for so many characters, since long expressions take long. */
    public static final int SOURCE_PER_STEP = 32;

    /** Output that is gone over again costs a step for so many characters. */
    static final int OUTPUT_PER_STEP = 16;

    /** Parsing HTML or other markup takes much time and memory: so many steps, and one more for each character. */
    public static final int STEPS_PER_PARSE = 100;

    /** The host keeps each warning, so one must not be as cheap as a tag. */
    public static final int STEPS_PER_WARNING = 500;

    private Limits() {}
}
