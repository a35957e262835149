package sheaf.expression.host;

import static java.util.Objects.requireNonNull;

import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A fault in an operation on values. It has no position: whoever knows the place adds it with {@link #at}. */
public final class ValueException extends RuntimeException {
    private final Diagnostic.Kind kind;
    private final String hint;

    public ValueException(String message, String hint) {
        this(Diagnostic.Kind.GENERAL, message, hint);
    }

    /** The same fault without its position, so that it can be given another. */
    public ValueException(Diagnostic fault) {
        this(fault.kind(), fault.message(), fault.hint());
    }

    public ValueException(Diagnostic.Kind kind, String message, String hint) {
        super(message, null, false, false);
        this.kind = kind;
        this.hint = hint;
    }

    /** For a value or an amount of work that passes one of Sheaf's limits. */
    public static ValueException limit(String message, String hint) {
        return new ValueException(Diagnostic.Kind.LIMIT, message, hint);
    }

    public SiteException at(Position position) {
        return new SiteException(kind, position, requireNonNull(getMessage()), hint);
    }
}
