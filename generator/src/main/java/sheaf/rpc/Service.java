package sheaf.rpc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.logic.host.LogLine;
import sheaf.text.Json;

/** A set of methods, and the protocol by which they are called. Threads may share it if they may share the methods. */
public final class Service {
    /** The requests in one batch. */
    static final int MAX_BATCH = 500;

    private static final String VERSION = "2.0";

    private final SortedMap<String, Method> methods = new TreeMap<>();
    private final Consumer<String> log;

    /** The log is given one line for each request, notifications too. */
    public Service(List<Method> methods, Consumer<String> log) {
        for (Method method : methods) {
            if (this.methods.put(method.name(), method) != null) {
                throw new IllegalArgumentException("Two methods are named " + method.name());
            }
        }
        this.log = log;
    }

    /** The reply to a request or a batch. Notifications have none. */
    public Optional<String> answer(String text) {
        Object parsed;
        try {
            parsed = Json.read(text);
        } catch (Json.Malformed e) {
            String detail = "At line " + e.line() + ", column " + e.column() + ": " + e.getMessage() + ".";
            return Optional.of(Json.write(refuse(null, RpcError.parseError(detail))));
        }
        Object reply = parsed instanceof List<?> batch ? answerAll(batch) : answerOne(parsed);
        return Optional.ofNullable(reply).map(Json::write);
    }

    private @Nullable Object answerAll(List<?> batch) {
        if (batch.isEmpty() || batch.size() > MAX_BATCH) {
            return refuse(
                    null, RpcError.invalidRequest("A batch holds from 1 to the limit of " + MAX_BATCH + " requests."));
        }
        List<?> replies =
                batch.stream().map(this::answerOne).filter(Objects::nonNull).toList();
        return replies.isEmpty() ? null : replies;
    }

    private @Nullable Map<String, @Nullable Object> answerOne(@Nullable Object member) {
        if (!(member instanceof Map<?, ?> request)) {
            return refuse(null, RpcError.invalidRequest("A request is an object."));
        }
        Object id = request.get("id");
        if (id != null && !(id instanceof String) && ParameterType.NUMBER.cast(id) == null) {
            return refuse(null, RpcError.invalidRequest("The id must be a string, a number or null."));
        }
        if (!VERSION.equals(request.get("jsonrpc"))) {
            return refuse(id, RpcError.invalidRequest("The member jsonrpc must be \"" + VERSION + "\"."));
        }
        if (!(request.get("method") instanceof String name)) {
            return refuse(id, RpcError.invalidRequest("The member method must be a string."));
        }
        Object params = request.containsKey("params") ? request.get("params") : List.of();
        if (!(params instanceof List || params instanceof Map)) {
            return refuse(
                    id, RpcError.invalidRequest("The member params must be an array or an object, or be left out."));
        }
        Map<String, @Nullable Object> reply = call(id, name, params);
        return request.containsKey("id") ? reply : null;
    }

    private Map<String, @Nullable Object> call(@Nullable Object id, String name, Object params) {
        String call = Truncation.of(name) + " " + Truncation.of(Json.write(params));
        try {
            Method method = find(name);
            Object result = method.handler().call(new Call(method.parameters(), params));
            note(call, Json.write(result));
            return reply(id, "result", result);
        } catch (RpcError e) {
            return fail(call, id, e);
        } catch (SiteException e) {
            return fail(
                    call,
                    id,
                    RpcError.internalError(
                            e.getMessage() + ". " + e.diagnostic().hint()));
        } catch (RuntimeException e) {
            // This is a fault of the program's, whose particulars are not for callers. The rest of a batch goes on.
            note(call, "failed with " + e);
            return reply(id, "error", RpcError.internalError(null).toJson());
        }
    }

    private Method find(String name) {
        Method method = methods.get(name);
        if (method == null) {
            throw RpcError.methodNotFound(("There is no method \"" + Truncation.of(name) + "\". "
                            + Spelling.suggest(name, methods.keySet(), ""))
                    .strip());
        }
        return method;
    }

    private Map<String, @Nullable Object> refuse(@Nullable Object id, RpcError error) {
        return fail("(refused)", id, error);
    }

    private Map<String, @Nullable Object> fail(String call, @Nullable Object id, RpcError error) {
        note(call, "error " + Json.write(error.toJson()));
        return reply(id, "error", error.toJson());
    }

    private void note(String call, String outcome) {
        log.accept(LogLine.of("rpc: " + call + " -> " + Truncation.of(outcome)));
    }

    private static Map<String, @Nullable Object> reply(@Nullable Object id, String key, @Nullable Object value) {
        Map<String, @Nullable Object> reply = new LinkedHashMap<>();
        reply.put("jsonrpc", VERSION);
        reply.put(key, value);
        reply.put("id", id);
        return reply;
    }
}
