package sheaf.rpc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A remote method. */
public record Method(String name, String doc, List<Parameter<?>> parameters, Handler handler) {
    /** What a method does. */
    @FunctionalInterface
    public interface Handler {
        /**
         * Gives the result, as a value that {@link sheaf.text.Json} can write.
         *
         * @throws RpcError to answer with that error; any other exception is an internal error
         */
        @Nullable
        Object call(Call call);
    }
}
