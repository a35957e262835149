package sheaf.data;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.text.Json;

/** Reads a JSON data file, and finds the cause when it cannot. */
final class JsonReader {
    private static final int MAX_LENGTH = 16_000_000;

    private JsonReader() {}

    static @Nullable Object read(Source source) {
        source.limit(MAX_LENGTH, "JSON");
        try {
            return source.text().isBlank() ? null : CaselessMap.throughout(Json.readTyped(source.text()));
        } catch (Json.Malformed e) {
            throw new SiteException(
                    source.position(e.line() - 1, e.column() - 1), String.valueOf(e.getMessage()), e.hint());
        }
    }
}
