package sheaf.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the resources that are packed into the program. */
public final class PackedFiles {
    private PackedFiles() {}

    /** The name starts with a slash. */
    public static byte[] read(String resource) {
        try (InputStream in = requireNonNull(PackedFiles.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
