package sheaf.site.link;

import java.util.Locale;
import sheaf.files.SitePaths;

/** How an attachment is shown when it is embedded. */
public enum MediaType {
    IMAGE,
    AUDIO,
    VIDEO,
    PDF,
    FILE;

    public static MediaType of(String path) {
        return switch (SitePaths.extension(path)) {
            case "apng", "avif", "bmp", "gif", "ico", "jpeg", "jpg", "png", "svg", "webp" -> IMAGE;
            case "3gp", "aac", "flac", "m4a", "mp3", "oga", "ogg", "opus", "wav" -> AUDIO;
            case "m4v", "mkv", "mov", "mp4", "ogv", "webm" -> VIDEO;
            case "pdf" -> PDF;
            default -> FILE;
        };
    }

    public String template() {
        return "embeds/" + name().toLowerCase(Locale.ROOT) + ".html";
    }

    public boolean isMedia() {
        return this != FILE;
    }
}
