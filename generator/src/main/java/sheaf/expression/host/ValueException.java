package sheaf.expression.host;

import static java.util.Objects.requireNonNull;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A fault in an operation on values. It has no position: whoever knows the place adds it with {@link #at}. */
public final class ValueException extends RuntimeException {
    private final String hint;

    public ValueException(String message, String hint) {
        super(message, null, false, false);
        this.hint = hint;
    }

    public SiteException at(Position position) {
        return new SiteException(position, requireNonNull(getMessage()), hint);
    }
}
