package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import sheaf.text.Json;

/** A program that calls the editor's API. */
final class ApiClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI api;
    private final String token;

    /** Takes the address and the token from the link that the server gives. */
    ApiClient(String entrance) {
        api = URI.create(entrance).resolve("rpc");
        token = entrance.substring(entrance.indexOf('=') + 1);
    }

    String token() {
        return token;
    }

    /** The header that lets it in. */
    String bearer() {
        return "Authorization: Bearer " + token;
    }

    HttpResponse<String> post(byte[] body, String... headers) throws IOException {
        var request = HttpRequest.newBuilder(api).headers(headers).POST(HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }

    /** The whole reply, given the parameters' names and values in turn. */
    Map<?, ?> reply(String method, Object... params) throws IOException {
        Map<Object, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < params.length; i += 2) {
            named.put(params[i], params[i + 1]);
        }
        String request = Json.write(Map.of("jsonrpc", "2.0", "id", 1L, "method", method, "params", named));
        return (Map<?, ?>) Json.read(
                post(request.getBytes(UTF_8), "Authorization", "Bearer " + token, "Content-Type", "application/json")
                        .body());
    }

    Map<?, ?> call(String method, Object... params) throws IOException {
        return (Map<?, ?>) member("result", method, params);
    }

    /** One member of each object that a method lists. */
    List<Object> each(String name, String method, Object... params) throws IOException {
        return ((List<?>) member("result", method, params))
                .stream().<Object>map(item -> ((Map<?, ?>) item).get(name)).toList();
    }

    Map<?, ?> error(String method, Object... params) throws IOException {
        return (Map<?, ?>) member("error", method, params);
    }

    Object version(String path) throws IOException {
        return call("page.get", "path", path).get("version");
    }

    /** Saves over whatever the page now holds. */
    Map<?, ?> overwrite(String path, String source) throws IOException {
        return call("page.save", "path", path, "source", source, "version", version(path));
    }

    private Object member(String name, String method, Object... params) throws IOException {
        Map<?, ?> reply = reply(method, params);
        Assertions.assertThat(reply.get(name)).as("the %s in %s", name, reply).isNotNull();
        return reply.get(name);
    }
}
