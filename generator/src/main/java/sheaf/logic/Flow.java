package sheaf.logic;

import org.jspecify.annotations.Nullable;

/** Where to go after a statement. One that runs a body hands on any flow that it does not deal with. */
public sealed interface Flow {
    Flow NEXT = Step.NEXT;

    /** A move within one call. */
    enum Step implements Flow {
        NEXT,
        BREAK,
        CONTINUE
    }

    /** Ends the call. */
    record Return(@Nullable Object value) implements Flow {}
}
