package sheaf.serve.http;

import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.MimeTypes;

/** The values of the Content-Type header. */
public final class ContentType {
    private static final String IN_UTF_8 = "; charset=utf-8";

    public static final String HTML = "text/html" + IN_UTF_8;
    public static final String TEXT = "text/plain" + IN_UTF_8;
    public static final String JSON = "application/json";

    /** What sites hold and Jetty's table lacks. */
    private static final Map<String, String> MORE = Map.ofEntries(
            Map.entry("atom", "application/atom+xml"),
            Map.entry("epub", "application/epub+zip"),
            Map.entry("flac", "audio/flac"),
            Map.entry("ics", "text/calendar"),
            Map.entry("m4a", "audio/mp4"),
            Map.entry("map", JSON),
            Map.entry("md", "text/markdown"),
            Map.entry("ogv", "video/ogg"),
            Map.entry("opus", "audio/ogg"),
            Map.entry("otf", "font/otf"),
            Map.entry("rss", "application/rss+xml"),
            Map.entry("vtt", "text/vtt"),
            Map.entry("webm", "video/webm"),
            Map.entry("webmanifest", "application/manifest+json"));

    private ContentType() {}

    /** The type for a file of this name. */
    public static String of(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String type = MORE.getOrDefault(extension, MimeTypes.DEFAULTS.getMimeForExtension(extension));
        if (type == null) {
            return "application/octet-stream";
        }
        return type.startsWith("text/") ? type + IN_UTF_8 : type;
    }
}
