package sheaf.data.format;

import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.SiteException;
import sheaf.text.Json;

/** Reads a JSON data file, and finds the cause when it cannot. */
public final class JsonReader {
    private static final int MAX_LENGTH = 16_000_000;

    /** Each takes far more memory than the two characters that can spell it. */
    private static final int MAX_CONTAINERS = 500_000;

    private JsonReader() {}

    public static @Nullable Object read(Source source) {
        source.limit(MAX_LENGTH, "JSON");
        if (source.text().chars().filter(c -> c == '{' || c == '[').count() > MAX_CONTAINERS) {
            throw SiteException.limit(
                    source.position(0),
                    "this JSON has more than the limit of " + MAX_CONTAINERS + " lists and objects",
                    "Split it into smaller files.");
        }
        try {
            return source.text().isBlank() ? null : CaselessMap.throughout(Json.readTyped(source.text()));
        } catch (Json.Malformed e) {
            throw new SiteException(
                    e.kind(), source.position(e.line() - 1, e.column() - 1), String.valueOf(e.getMessage()), e.hint());
        }
    }
}
