package sheaf.markup;

import org.jspecify.annotations.Nullable;
import sheaf.text.Casing;

/** The kinds of source file. */
public enum PageFormat {
    MARKDOWN,
    POST,
    RST;

    /** By the file's extension, in any case; null if it is not a page. */
    public static @Nullable PageFormat of(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return switch (dot < 0 ? "" : Casing.lower(fileName.substring(dot))) {
            case ".md", ".markdown" -> MARKDOWN;
            case ".post" -> POST;
            case ".rst" -> RST;
            default -> null;
        };
    }

    public ChunkType defaultType() {
        return switch (this) {
            case MARKDOWN -> ChunkType.MARKDOWN;
            case POST -> ChunkType.PARAGRAPH;
            case RST -> ChunkType.RST;
        };
    }
}
