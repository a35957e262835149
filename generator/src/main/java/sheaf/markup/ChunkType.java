package sheaf.markup;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The types of chunk whose text has a meaning of its own. Any other is {@link #OTHER}. */
public enum ChunkType {
    PARAGRAPH,
    MARKDOWN,
    RST,
    HTML,
    CODE,
    CSS,
    SCRIPT,
    H1,
    H2,
    H3,
    LIST,
    QUOTE,
    PULLQUOTE,
    PULLOUT,
    LINKSLIST,
    MAINLINKS,
    IMAGE,
    SLIDESHOW,
    MORE,
    SPACE,
    /** A type that only a template knows. Its text is in the file's own markup. */
    OTHER;

    private static final Map<String, ChunkType> BY_NAME = byName();

    public static ChunkType of(String name) {
        return BY_NAME.getOrDefault(name, OTHER);
    }

    public String typeName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its lines are a program's, in which nothing is a comment of ours. */
    public boolean isCode() {
        return this == CODE || this == CSS || this == SCRIPT;
    }

    /** Whether it marks a place and holds no text. */
    public boolean isMark() {
        return this == MORE || this == SPACE;
    }

    /** Whether this type resumes after a one-line chunk interrupts it. False for images, which would be rendered twice. */
    public boolean resumes() {
        return !isMark() && !showsImages();
    }

    public boolean showsImages() {
        return this == IMAGE || this == SLIDESHOW;
    }

    /** Whether it is only text in some markup language, which its template shows as it is. */
    public boolean isLanguage() {
        return this == PARAGRAPH || this == MARKDOWN || this == RST || this == HTML;
    }

    /** Whether it is running text, of which an automatic summary can be made. */
    public boolean isProse() {
        return switch (this) {
            case PARAGRAPH, MARKDOWN, RST, HTML, QUOTE, OTHER -> true;
            default -> false;
        };
    }

    /** A heading's level; else 0. */
    public int level() {
        return switch (this) {
            case H1 -> 1;
            case H2 -> 2;
            case H3 -> 3;
            default -> 0;
        };
    }

    private static Map<String, ChunkType> byName() {
        Map<String, ChunkType> types = new HashMap<>();
        for (ChunkType type : values()) {
            types.put(type.typeName(), type);
        }
        return Map.copyOf(types);
    }
}
