package sheaf.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the server's own pages, scripts and styles, which are packed into the program. */
public final class BundledFiles {
    private static final String FOLDER = "/sheaf/serve/";

    private BundledFiles() {}

    public static boolean exists(String name) {
        return BundledFiles.class.getResource(FOLDER + name) != null;
    }

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(BundledFiles.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
