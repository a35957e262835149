package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the server's own pages, scripts and styles, which are packed into the program. */
final class Resource {
    private static final String FOLDER = "/sheaf/serve/";

    private Resource() {}

    static boolean exists(String name) {
        return Resource.class.getResource(FOLDER + name) != null;
    }

    static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Resource.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
