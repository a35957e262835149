package sheaf.diagnostic;

/** A fault in the site that stops the work in hand. Users see its diagnostic, never its stack. */
public final class SiteException extends RuntimeException {
    private final Diagnostic diagnostic;

    public SiteException(Diagnostic diagnostic) {
        super(diagnostic.position() + ": " + diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public SiteException(Position position, String message, String hint) {
        this(Diagnostic.error(position, message, hint));
    }

    public SiteException(Diagnostic.Kind kind, Position position, String message, String hint) {
        this(new Diagnostic(Diagnostic.Severity.ERROR, kind, position, message, hint));
    }

    /** For input that passes one of Sheaf's limits. */
    public static SiteException limit(Position position, String message, String hint) {
        return new SiteException(Diagnostic.Kind.LIMIT, position, message, hint);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
