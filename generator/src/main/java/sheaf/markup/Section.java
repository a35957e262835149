package sheaf.markup;

import java.util.List;
import java.util.Map;

/**
 * A named part of a page.
 *
 * @param chunks in source order
 * @param line where the section was first opened
 */
public record Section(String name, Map<String, String> variables, List<Chunk> chunks, int line) {
    /** The section that text starts in. */
    public static final String MAIN = "main";
}
