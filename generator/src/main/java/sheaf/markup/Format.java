package sheaf.markup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of source file. */
enum Format {
    MARKDOWN,
    POST;

    /** By the file's extension, in any case; null if it is not a page. */
    static @Nullable Format of(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return switch (dot < 0 ? "" : fileName.substring(dot).toLowerCase(Locale.ROOT)) {
            case ".md", ".markdown" -> MARKDOWN;
            case ".post" -> POST;
            default -> null;
        };
    }

    ChunkType defaultType() {
        return this == MARKDOWN ? ChunkType.MARKDOWN : ChunkType.PARAGRAPH;
    }
}
