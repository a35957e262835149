package sheaf.rpc;

import org.jspecify.annotations.Nullable;

/** An error that a service's methods may give, as its page lists it. */
public record ErrorCode(long code, String label, String description) {
    /** What a method throws to answer with this code. */
    public RpcError error(String message, @Nullable Object data) {
        return new RpcError(code, message, data);
    }
}
