package sheaf.template.runtime;

import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Adds to an error, as it travels outwards, the tags that led to it. */
public final class ErrorTrace {
    private ErrorTrace() {}

    /** The error with one more note. Recursion passes the same tag many times, but notes it once. */
    public static SiteException add(SiteException error, String how, Position tag) {
        String note = how + " " + tag + ".";
        Diagnostic diagnostic = error.diagnostic();
        return diagnostic.hint().contains(note) ? error : new SiteException(diagnostic.withNote(note));
    }
}
