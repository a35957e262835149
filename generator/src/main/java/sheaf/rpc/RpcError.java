package sheaf.rpc;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ends a call with an error object. */
public final class RpcError extends RuntimeException {
    private final long code;
    private final transient @Nullable Object data;

    /** The data is a value that {@link sheaf.text.Json} can write, or null for none. */
    public RpcError(long code, String message, @Nullable Object data) {
        super(message, null, false, false);
        this.code = code;
        this.data = data;
    }

    /** For parameters that have the right types but cannot be used. The detail says why, in a sentence. */
    static RpcError invalidParams(String detail) {
        return new RpcError(-32602, "Invalid params", detail);
    }

    static RpcError parseError(String detail) {
        return new RpcError(-32700, "Parse error", detail);
    }

    static RpcError invalidRequest(String detail) {
        return new RpcError(-32600, "Invalid Request", detail);
    }

    static RpcError methodNotFound(String detail) {
        return new RpcError(-32601, "Method not found", detail);
    }

    static RpcError internalError(@Nullable String detail) {
        return new RpcError(-32603, "Internal error", detail);
    }

    Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> error = new LinkedHashMap<>();
        error.put("code", code);
        error.put("message", getMessage());
        if (data != null) {
            error.put("data", data);
        }
        return error;
    }
}
