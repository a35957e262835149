package sheaf.store.sql;

/** The store cannot be read or written, or holds something that Sheaf did not put there. */
public final class StoreException extends RuntimeException {
    StoreException(Exception cause) {
        super(cause.getMessage(), cause);
    }

    public StoreException(String message) {
        super(message);
    }
}
